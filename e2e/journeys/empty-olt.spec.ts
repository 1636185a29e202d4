import { paths } from "@/lib/paths";
import { expectAccessible } from "../harness/accessibility";
import { button, confirm, goTo } from "../harness/controls";
import { expect, test } from "../harness/fixtures";
import { ANA, BEN, oneChannel } from "../harness/lineups";

const SPORTS = "239.79.0.1";

test.use({ role: "operator" });

test("an OLT drifts, then comes back empty, and is restored from the overview", async ({
  page,
  addOlt,
  api,
}) => {
  const { name: olt, agent } = await addOlt(oneChannel(SPORTS, 3, [1]));
  const sync = () => api.post(`/olts/${olt}/sync?wait=60`);
  const held = () => agent.customers.all().map((customer) => [customer.port, agent.keysOf(customer)]);
  const sold = [
    [101, [1]],
    [102, []],
    [103, [1]],
  ];

  await test.step("one difference is pushed and one adopted", async () => {
    agent.revoke(ANA, 1);
    agent.revoke(BEN, 1);
    await sync();
    await page.goto(paths.drift({ olt, kind: "missing" }));
    await page.getByRole("checkbox", { name: "Tick Port 0/101" }).check();
    await expectAccessible(page);
    await button(page, "Push Lineup's state").click();
    await confirm(page, "Push");
    expect(held()).toEqual(sold);

    await button(page, "Tick all 1 that match").click();
    await button(page, "Adopt the OLT's state").click();
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText("1 customer loses channels");
    await confirm(page, "Adopt");
    await expect(page.getByText("No drift of this kind")).toBeVisible();
  });

  await test.step("the overview notices the loss by itself, and offers the cure", async () => {
    await goTo(page, "Overview");
    agent.wipe();
    agent.restart();
    await sync();
    const attention = page.getByRole("region", { name: "Needs attention" });
    await expect(attention.getByRole("link", { name: olt }).first()).toBeVisible();
    await expect(page.getByRole("heading", { name: /cannot watch|Configuration lost/ })).toBeVisible();
    await expectAccessible(page);

    await button(page, `Rebuild ${olt}`).click();
    await confirm(page, "Rebuild");
    expect(held()).toEqual(sold);
    expect(agent.channels.get(SPORTS).key).toBe(1);
    await expect(button(page, `Rebuild ${olt}`)).toBeHidden();
  });

  await test.step("the overview fits 768 px, and the dark theme outlasts a reload", async () => {
    await page.setViewportSize({ width: 768, height: 900 });
    await page.getByRole("button", { name: "Signed in as" }).click();
    await page.getByRole("menuitemradio", { name: "Dark" }).click();
    // The closed dialog leaves the URL a moment later, and a reload before that would open it again.
    await expect(page).toHaveURL("/");
    await page.reload();
    await expect(page.getByRole("region", { name: "Recent activity" })).toBeVisible();
    await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(768);
    await expectAccessible(page);
  });
});
