import { uniqueName } from "../harness/accounts";
import { openApi } from "../harness/api";
import { expect, test } from "../harness/fixtures";
import { ANA, BEN, ownAddresses } from "../harness/lineups";

const KEY = 7;

test("a billing system sells an event that is already running", async ({ api: admin, addOlt }) => {
  const api = openApi((await admin.post("/tokens", { name: uniqueName("Billing"), role: "operator" })).token);
  const [address] = ownAddresses();
  const { name, agent } = await addOlt({
    channels: [{ address, key: KEY }],
    customers: [ANA, { ...BEN, keys: [KEY] }],
  });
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

  const order = async () =>
    (await api.send("POST", `${event}/orders?wait=60`, everybody, { "idempotency-key": name })).json();
  const change = await order();
  expect(change).toMatchObject({ status: "confirmed" });
  expect(await order()).toMatchObject({ id: change.id });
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
