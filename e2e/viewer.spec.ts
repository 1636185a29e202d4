import { paths } from "@/lib/paths";
import { expectAccessible } from "./harness/accessibility";
import { button } from "./harness/controls";
import { expect, test } from "./harness/fixtures";

const [SPORTS, TWIN, FREE] = ["239.78.0.1", "239.78.0.2", "239.78.0.3"];

test.use({ role: "viewer" });

test("the catalogue leads to a channel, its holders and their keys, and says why a viewer cannot grant", async ({
  page,
  addOlt,
}) => {
  const { name } = await addOlt({
    channels: [{ address: SPORTS, key: 3000 }, { address: TWIN, key: 3000 }, { address: FREE }],
    customers: [
      { onu: 0, port: 101, keys: [9, 300, 3000, 4095] },
      { onu: 0, port: 102 },
    ],
  });
  const channels = page.getByRole("table", { name: "Channels" }).getByRole("cell").getByRole("link");
  await page.goto(`/channels?olt=${name}`);
  await expect(channels).toHaveText([SPORTS, TWIN, FREE]);
  await page.getByRole("combobox", { name: "Kind" }).selectOption("Premium");
  await expect(channels).toHaveText([SPORTS, TWIN]);
  await expectAccessible(page);

  await channels.first().click();
  const placement = page.getByRole("table", { name: "OLTs" }).getByRole("row").filter({ hasText: name });
  await expect(placement).toContainText(`3000Shared with ${TWIN}`);
  await expectAccessible(page);
  await placement.getByRole("link", { name: "1", exact: true }).click();
  await expect(page.getByRole("table", { name: "Customers" }).getByRole("row")).toHaveText([
    /Name/,
    /0\/101/,
  ]);

  await page.goto(paths.customer({ olt: name, onu: 0, port: 101 }, { tab: "keys", panel: "grant" }));
  await expect(page.getByRole("img", { name: "First bitmap: 2 of 2,048 keys set" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Bits with no channel" })).toContainText("300, 4095");
  await expectAccessible(page);

  const grant = page.getByRole("button", { name: "Grant", exact: true });
  await expect(grant).toHaveJSProperty("disabled", false);
  await expect(grant).toBeDisabled();
  await grant.focus();
  await expect(page.getByRole("tooltip")).toContainText("needs the operator role");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a device without the MIB shows what it does have", async ({ page, addOlt }) => {
  const { name } = await addOlt({ location: "Cabinet 12", switches: { mib: false } });
  await page.goto(`/olts/${name}`);
  await expect(page.getByRole("main").locator("header").first()).toContainText("Lacks the MIB");
  await expect(page.getByRole("region", { name: "Device" })).toContainText("Cabinet 12");
  // Every button is disabled until the page's script runs.
  await expect(button(page, "More actions")).toBeEnabled();
  await expect(button(page, "Sync now")).toBeDisabled();
  await button(page, "Edit").hover();
  await expect(page.getByRole("tooltip")).toContainText("needs the admin role");
  await page.getByRole("link", { name: "Interfaces" }).first().click();
  await expect(page.getByRole("row").filter({ hasText: "Mbit/s" }).first()).toBeVisible();
});

test("a link that is out of date says so", async ({ page, olt, allowConsoleError }) => {
  allowConsoleError(/status of 404/);
  await page.goto(paths.customers({ olt: "gone" }));
  await expect(page.getByRole("status").filter({ hasText: 'There is no OLT named "gone"' })).toBeVisible();
  const { onu, port } = olt.agent.customers.all()[0];
  for (const link of [
    paths.removedOlts({ cursor: "x" }),
    paths.olt(olt.name, { tab: "timed", cursor: "x" }),
    paths.customer({ olt: olt.name, onu, port }, { tab: "denials", cursor: "x" }),
  ]) {
    expect(await (await page.request.get(link)).text(), link).toContain("This link does not fit the list");
  }
  await page.goto(paths.customer({ olt: "gone", onu: 0, port: 1 }));
  await expect(page.getByText("There is no such customer")).toBeVisible();
  await expectAccessible(page);
});
