import type { Page } from "@playwright/test";
import { SUMMER_IN_EUROPE } from "@/lib/system/summer-in-europe";
import { expectAccessible } from "./harness/accessibility";
import { openApi } from "./harness/api";
import { expect, test } from "./harness/fixtures";
import { expectRow } from "./harness/tables";
import { macRange } from "@/test/mac-range";

async function apply(page: Page, label: string) {
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name: label, exact: true }).click();
  await expect(dialog).toContainText("and read back");
  await dialog.getByRole("button", { name: "Close" }).click();
}

test("an admin sees an ISAM's health, changes a risky setting, and collects a file", async ({
  page,
  addOlt,
}) => {
  const { name, agent } = await addOlt({ switches: { isam: true, supportFileSeconds: 0 } });
  const open = (view: string) =>
    page.getByRole("navigation", { name: "System" }).getByRole("link", { name: view }).click();
  await page.goto(`/olts/${name}?tab=system`);
  await expectRow(page, "Slots", {
    Slot: "Line card 4 4358",
    Monitor: "Stale Start",
    Memory: expect.stringContaining("of 1,024 MB"),
  });
  await expectAccessible(page);

  await open("Settings");
  await page.getByRole("button", { name: "Edit Uplink and capacity" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Uplink mode").selectOption("GPON");
  await expect(dialog.getByRole("region", { name: "Preview" })).toContainText(
    /Automatic.*GPON.*without an uplink.*next restarts/,
  );
  await expect(dialog.getByRole("button", { name: "Apply" })).toBeDisabled();
  await dialog.getByLabel(`Type ${name} to confirm`).fill(name);
  await apply(page, "Apply");
  expect(agent.isam.scalars.asamSystemUplinkMode).toBe("gpon");
  await expect(page.getByRole("region", { name: "Uplink and capacity" })).toContainText("Restart needed");

  await open("MAC filters");
  await page.getByRole("button", { name: "Add range" }).click();
  await dialog.getByLabel("First address").fill("00:1a:2b:00:00:00");
  await dialog.getByLabel("Last address").fill("00:1a:2c:00:00:00");
  await expect(dialog.getByLabel("Last address")).toHaveAccessibleDescription(/same OUI/);
  await dialog.getByRole("button", { name: "Cancel" }).click();

  await open("Tech support");
  await page.getByRole("button", { name: "Generate file" }).click();
  await apply(page, "Generate");
  await expectRow(page, "Tech-support files", {
    Status: "Ready",
    File: "ts-4353-1 127.0.0.1:/pub/TS/ONDEMAND/ts-4353-1",
  });
});

test("the API reads and changes an ISAM, and its changes wait for a start-up", async ({ api, addOlt }) => {
  const switches = { isam: true, supportFileSeconds: 0, startUpSeconds: 3600 };
  const { name, agent } = await addOlt({ isRunning: true, switches });
  const system = `/olts/${name}/system`;
  const write = async (method: string, path: string, body?: object) => {
    const response = await api.send(method, `${system}${path}?wait=30`, body);
    expect(await response.json(), `${method} ${path}`).toMatchObject({
      status: "confirmed",
      counts: { confirmed: 1 },
    });
  };
  const { softwareVersion, slots } = await api.get(system);
  expect([softwareVersion, slots[0].cpuSamples.length]).toEqual(["R6.2.04", 180]);
  expect(slots[0]).toMatchObject({ slot: 4353, cpuAverage: expect.any(Number), memoryTotalMb: 3072 });
  expect((await api.get(`${system}/history?slot=4353`)).slots[0].points.length).toBeGreaterThan(0);
  expect((await api.get("/licences")).items).toContainEqual(
    expect.objectContaining({ name: "IGMP", olts: expect.arrayContaining([{ olt: name, count: 6 }]) }),
  );

  const dates = {
    asamDstConfStartDate: "2031-03-09T07:00:00Z",
    asamDstConfEndDate: "2031-11-02T06:00:00Z",
    asamDstDateAdjustment: 60,
  };
  const range = macRange("00:1a:2b:00:00:00", "00:1a:2b:00:00:ff");
  await write("PUT", "/dst-rules/60", { values: SUMMER_IN_EUROPE });
  await write("PUT", "/dst-dates/-300", { values: dates });
  await write("PUT", "/mac-filters/2", { values: range, confirm: name });
  await write("POST", "/cpu-monitor", { running: true });
  await write("POST", "/support-files", { slot: 4355, file: "one" });
  await write("POST", "/support-files", { slot: 4355, file: "two" });
  expect([
    agent.isam.get("dstRules", 840),
    agent.isam.get("dstDates", 480),
    agent.isam.get("macFilters", 2),
  ]).toMatchObject([SUMMER_IN_EUROPE, dates, range]);
  for (const path of ["/dst-rules/60", "/dst-dates/-300", "/support-files/1", "/support-files"])
    await write("DELETE", path);
  await write("DELETE", "/mac-filters/2", { confirm: name });
  expect(await api.post(`${system}/refresh?wait=30`)).toMatchObject({
    refreshing: false,
    dstRules: [],
    dstDates: [],
    supportFiles: [],
  });

  const shutdown = { action: "set-system", olt: name, values: { asamShutdownBitMap: 1 } };
  const operator = openApi((await api.post("/tokens", { name, role: "operator" })).token);
  expect((await operator.send("POST", "/changes", { ...shutdown, confirm: name })).status).toBe(403);
  expect((await api.send("POST", "/changes", shutdown)).status).toBe(422);

  agent.restart();
  const { id } = await api.patch(`${system}/settings`, { values: { asamSystemID: "node-7" } });
  await expect.poll(async () => (await api.get(`/olts/${name}`)).condition.code).toBe("starting");
  agent.setSwitches({ startUpSeconds: 0 });
  expect((await api.get(`/changes/${id}?wait=30`)).status).toBe("confirmed");
  await write("POST", "/status/clear", {});
  expect(agent.isam.scalars).toMatchObject({
    asamSystemID: "node-7",
    asamSysStatusBitMap: 1,
    asamShutdownBitMap: 0,
  });
});
