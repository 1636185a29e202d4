import { expectAccessible } from "./harness/accessibility";
import { uniqueName } from "./harness/accounts";
import { button } from "./harness/controls";
import { expect, test, V2C } from "./harness/fixtures";
import { expectRow } from "./harness/tables";

const SPORTS = "239.1.0.1";
const PAYING = { onu: 0, port: 101, keys: [1] };
const OTHER = { onu: 0, port: 102, keys: [] };

test("a paying customer who is denied appears without a reload, and is repaired in a click", async ({
  page,
  api,
  addOlt,
}) => {
  const trapCommunity = uniqueName("traps");
  const { port } = (await api.get("/events/intake")).receivers[0];
  const { name, agent } = await addOlt({
    customers: [PAYING, OTHER],
    channels: [{ address: SPORTS, key: 1 }],
    trapTo: { host: "127.0.0.1", port, version: "2c", community: trapCommunity },
  });
  await api.patch(`/olts/${name}`, { snmp: { ...V2C, trapCommunity } });
  await page.goto(`/events?olt=${name}`);
  await expect(page.getByRole("combobox", { name: "Cause" })).toBeEnabled();

  agent.setKeys(PAYING, []);
  agent.join(PAYING, SPORTS);
  agent.join(OTHER, SPORTS);
  agent.join(OTHER, SPORTS);
  await expectRow(page, "Paying customers being denied", { Customer: "Port 0/101" });
  await expectRow(page, "Feed", { Customer: "Port 0/102", "Likely cause": "Not subscribed", Count: "2" });
  await expectAccessible(page);
  expect((await api.get(`/events?olt=${name}&type=ca-failed`)).items).toMatchObject([
    { olt: name, onu: 0, port: 101, type: "ca-failed", count: 1, cause: "missing-entitlement" },
    { port: 102, count: 2, cause: "not-subscribed" },
  ]);

  const paying = page.getByRole("region", { name: "Paying customers being denied" });
  await paying.getByRole("button", { name: "Repair" }).click();
  await expect(paying).toBeHidden();
  expect(agent.join(PAYING, SPORTS)).toMatchObject({ allowed: true });

  await page.getByRole("button", { name: "Acknowledge Port 0/102" }).click();
  await page.getByLabel("Note").fill("Offered the package");
  await page.getByRole("dialog").getByRole("button", { name: "Acknowledge" }).click();
  await expectRow(page, "Feed", { "Likely cause": expect.stringContaining("Offered the package") });

  const chart = page.getByRole("img", { name: /^3 denials/ });
  await chart.dragTo(chart, { sourcePosition: { x: 10, y: 50 }, targetPosition: { x: 200, y: 50 } });
  await expect(page).toHaveURL(/from=.*to=/);
  await expect(page.getByText("No denials in this period")).toBeVisible();

  // A link opens its dialog even after another was closed on the same page.
  await page.goto(`/customers/${name}/0/102?tab=denials`);
  await button(page, "Edit").click();
  await button(page.getByRole("dialog"), "Cancel").click();
  await page.getByRole("link", { name: "Grant…" }).click();
  await expect(page.getByRole("dialog", { name: "Grant channels or packages" })).toBeVisible();

  await page.goto(`/olts/${name}?tab=traps`);
  await expect(page.getByRole("link", { name: /^ONU 0, port 10[12]$/ })).toBeVisible();
  await page.getByRole("button", { name: "Turn off" }).click();
  await expect(page.getByText("Disabled", { exact: true })).toBeVisible();
  await expectAccessible(page);
});
