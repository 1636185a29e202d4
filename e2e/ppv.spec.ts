import { randomInt } from "node:crypto";
import { readFile } from "node:fs/promises";
import { expectAccessible } from "./harness/accessibility";
import { uniqueName } from "./harness/accounts";
import { expect, test } from "./harness/fixtures";
import { expectRow } from "./harness/tables";

const KEY = 7;
const [ANA, BEN] = [101, 102].map((port) => ({ onu: 0, port }));

/** An OLT with a channel that no other test has. Ben subscribes to it. */
function ownLineup() {
  const address = `239.88.${randomInt(256)}.${randomInt(256)}`;
  const customers = [
    { ...ANA, keys: [] },
    { ...BEN, keys: [KEY] },
  ];
  return { address, options: { channels: [{ address, key: KEY }], customers } };
}

test("an event is created across a clock change, ordered, armed, extended and exported", async ({
  page,
  addOlt,
}) => {
  const { address, options } = ownLineup();
  const { name, agent } = await addOlt(options);
  const title = uniqueName("bout");
  const dialog = page.getByRole("dialog");
  const entries = () =>
    agent.timedEntries.all().map(({ start, stop }) => [start?.toISOString(), stop?.toISOString()]);

  await page.goto("/ppv?zone=Europe/London");
  await page.getByRole("button", { name: "New event" }).click();
  await dialog.getByLabel("Title").fill(title);
  await dialog.getByLabel("Channel").selectOption(address);
  const stop = dialog.getByLabel("Stop", { exact: true });
  await dialog.getByLabel("Start", { exact: true }).fill("2080-10-27T00:00");
  await stop.fill("2080-10-26T23:00");
  await dialog.getByRole("button", { name: "Create event" }).click();
  await expect(stop).toHaveAccessibleDescription("The stop must come after the start.");

  await stop.fill("2080-10-27T01:30");
  await dialog.getByRole("button", { name: "Create event" }).click();
  await expect(stop).toHaveAccessibleDescription("Say below which time you mean.");
  await expectAccessible(page);
  await dialog.getByRole("radio", { name: /after the change/ }).check();
  await dialog.getByRole("button", { name: "Create event" }).click();
  await expect(page.getByRole("heading", { name: title })).toBeVisible();

  await page.goto(`/customers/${name}/0/101`);
  await page.getByRole("button", { name: `Order ${title}` }).click();
  await dialog.getByRole("button", { name: "Order", exact: true }).click();
  await dialog.getByRole("button", { name: "Close" }).click();
  await expect(page.getByRole("list", { name: "Ordered" })).toContainText("Armed");
  expect(entries()).toEqual([["2080-10-26T23:00:00.000Z", "2080-10-27T01:30:00.000Z"]]);
  expect(agent.timedLinks.all()).toMatchObject([ANA]);

  await page.goto("/ppv?zone=Europe/London&date=2080-10-27");
  await expect(page.getByRole("main").getByText("The clocks change").first()).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("list", { name: "Timeline" }).getByRole("link", { name: title }).click();
  await page.getByRole("button", { name: "+30 min" }).click();
  await expect.poll(entries).toEqual([["2080-10-26T23:00:00.000Z", "2080-10-27T02:00:00.000Z"]]);
  await expectRow(page, "OLTs", { OLT: `${name} Time format unverified`, Armed: "1", Pending: "0" });
  await expectAccessible(page);

  await page.getByRole("button", { name: "Cancel event" }).click();
  await expect(dialog).toHaveAccessibleName(`Cancel ${title}?`);
  await expect(dialog).toContainText("its 1 order");
  await dialog.getByRole("button", { name: "Cancel the event" }).click();
  await expect.poll(() => agent.timedLinks.all()).toEqual([]);

  await page.goto(`/ppv?tab=archive&q=${title}&zone=Europe/London&from=2080-10-27&to=2080-10-27`);
  await expectRow(page, "Events", { State: "Cancelled" });
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export CSV" }).click();
  const [, ...lines] = (await readFile(await (await download).path(), "utf8")).trim().split("\r\n");
  expect(lines).toEqual([expect.stringMatching(`,${title},${address},.*,${name},0,101,,,cancelled,`)]);
});

test("a billing system sells an event that is already running", async ({ api, addOlt }) => {
  const { address, options } = ownLineup();
  const { name, agent } = await addOlt(options);
  const inMinutes = (minutes: number) => new Date(Date.now() + minutes * 60_000).toISOString();
  const details = { title: uniqueName("bout"), channel: address, start: inMinutes(-10) };
  const everybody = { filter: { olt: name } };

  const refused = await api.send("POST", "/ppv-events", { ...details, stop: inMinutes(-5) });
  expect([refused.status, (await refused.json()).detail]).toEqual([
    422,
    expect.stringContaining("in the past"),
  ]);
  const created = await api.send("POST", "/ppv-events", { ...details, stop: inMinutes(30) });
  expect(created.status).toBe(201);
  const event = `/ppv-events/${(await created.json()).id}`;

  expect(await api.post(`${event}/orders?wait=60`, everybody)).toMatchObject({ status: "confirmed" });
  expect(agent.keysOf(ANA)).toEqual([KEY]);
  expect(await api.get(event)).toMatchObject({
    phase: "running",
    ready: true,
    orders: { armed: 1, covered: 1, opened: 2 },
  });
  expect((await api.get(`${event}/orders?state=covered`)).items).toMatchObject([{ olt: name, ...BEN }]);

  await api.patch(`${event}?wait=60`, { stop: "2080-01-01T02:00:00+02:00" });
  expect(agent.timedEntries.all()).toMatchObject([{ stop: new Date("2080-01-01T00:00:00Z") }]);
  agent.revoke(ANA, KEY);
  await api.post(`${event}/check?wait=60`);
  expect(agent.keysOf(ANA)).toEqual([KEY]);

  await api.post(`${event}/orders/cancel?wait=60`, everybody);
  expect([agent.keysOf(ANA), agent.keysOf(BEN)]).toEqual([[], [KEY]]);
  const csv = await (await api.send("GET", `${event}/orders?format=csv`)).text();
  expect(csv.match(/,cancelled,/g)).toHaveLength(2);
  await api.post(`${event}/cancel`);
  expect((await api.send("POST", `${event}/orders`, everybody)).status).toBe(409);
  expect((await api.send("POST", "/ppv-events/999999/orders", everybody)).status).toBe(404);
});
