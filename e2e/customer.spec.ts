import { paths } from "@/lib/paths";
import { expectAccessible } from "./harness/accessibility";
import { button, chooseAction, confirm } from "./harness/controls";
import { expect, test } from "./harness/fixtures";
import { ANA, at, oneChannel } from "./harness/lineups";
import { expectRow } from "./harness/tables";

const SPORTS = "239.79.0.1";

test.use({ role: "operator" });

test("a customer is added, edited, locked, moved and removed", async ({ page, addOlt, api }) => {
  const { name: olt, agent } = await addOlt({
    customers: 1,
    channels: [{ address: SPORTS, key: 1 }],
    sparePorts: 2,
  });
  const [first, second] = [
    { onu: 1_000_001, port: 102 },
    { onu: 1_000_001, port: 103 },
  ];
  const dialog = page.getByRole("dialog");

  await page.goto(paths.customers({ olt }));
  await button(page, "Add customer").click();
  await dialog.getByRole("combobox", { name: "Port" }).fill("vdsl");
  await dialog.getByRole("option", { name: "Free" }).first().click();
  await dialog.getByRole("combobox", { name: "ONU" }).click();
  await dialog.getByRole("option", { name: "Serves the nearest port" }).click();
  await dialog.getByLabel("Name").fill("Ida Marsh");
  await dialog.getByLabel("Bandwidth").fill("900");
  await expect(dialog.getByLabel("Bandwidth")).toHaveAccessibleDescription(/above the line rate/);
  await expectAccessible(page);
  await dialog.getByLabel("Bandwidth").fill("20");
  await button(dialog, "Add customer").click();
  await expect(page.getByRole("heading", { level: 1, name: "Ida Marsh" })).toBeVisible();
  await api.post("/changes?wait=60", { action: "grant", channels: [SPORTS], customers: [{ olt, ...first }] });
  expect(agent.customers.get(first).maxKbps).toBe(20_000);

  await button(page, "Edit").click();
  await dialog.getByLabel("Bandwidth").fill("12.5");
  await dialog.getByLabel("Streams").fill("3");
  await confirm(page, "Save");
  await chooseAction(page, "Lock");
  await confirm(page, "Lock");
  const sold = { maxKbps: 12_500, maxStreams: 3, adminState: "locked" };
  expect(agent.customers.get(first)).toMatchObject(sold);

  await chooseAction(page, "Move");
  await dialog.getByRole("combobox", { name: "ONU" }).fill("1000001");
  await dialog.getByRole("combobox", { name: "Port" }).fill("103");
  await page.keyboard.press("Enter");
  await button(dialog, "Move").click();
  await expect(page).toHaveURL(paths.customer({ olt, ...second }));
  await expect.poll(() => agent.customers.all().map(({ port }) => port)).toEqual([101, 103]);
  await expect.poll(() => agent.customers.get(second)).toMatchObject(sold);
  await expect.poll(() => agent.keysOf(second)).toEqual([1]);

  await page.getByRole("link", { name: "History" }).click();
  await expectRow(page, "History", { "Before and after": expect.stringContaining("20 Mbit/s 12.5 Mbit/s") });
  await chooseAction(page, "Remove");
  await button(dialog, "Remove").click();
  await expect(page.getByRole("heading", { level: 1, name: "Remove Ida Marsh" })).toBeVisible();
  await expect.poll(() => agent.customers.find(second)).toBeUndefined();
});

test("a port that changed is confirmed, and a row that Lineup does not know is adopted", async ({
  page,
  addOlt,
  api,
}) => {
  let ahead = 0;
  const { name: olt, agent } = await addOlt({ ...oneChannel(SPORTS, 1), now: () => Date.now() + ahead });
  // A restart shows only against an uptime that had come some way.
  ahead = 600_000;
  await api.post(`/olts/${olt}/sync?wait=60`);
  agent.interfaces.update(ANA.port, { name: "renamed" });
  agent.customers.put({ ...at(150), keys: [1] });
  agent.restart();
  await api.post(`/olts/${olt}/sync?wait=60`);
  await api.post("/changes", { action: "grant", channels: [SPORTS], customers: [{ olt, ...ANA }] });

  await page.goto(paths.customer({ olt, ...ANA }));
  await button(page, "Confirm port").click();
  expect(agent.keysOf(ANA)).toEqual([]);
  await button(page.getByRole("dialog"), "Confirm port").click();
  await expect.poll(() => agent.keysOf(ANA)).toEqual([1]);

  await page.goto(paths.customer({ olt, ...at(150) }));
  await button(page, "Adopt").click();
  await confirm(page, "Adopt");
  await expectRow(page, "Channels", { Wanted: "Direct grant", Status: "Can watch" });
});
