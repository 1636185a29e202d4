import { expect, test } from "../harness/fixtures";
import { at, oneChannel } from "../harness/lineups";

const SPORTS = "239.79.0.1";

test("the API manages a customer, follows up changes and resolves drift", async ({ addOlt, api }) => {
  let ahead = 0;
  const { name: olt, agent } = await addOlt({
    ...oneChannel(SPORTS, 2),
    sparePorts: 2,
    now: () => Date.now() + ahead,
  });
  // A restart shows only against an uptime that had come some way.
  ahead = 600_000;
  const customers = `/olts/${olt}/customers`;
  const sync = () => api.post(`/olts/${olt}/sync?wait=60`);
  const [first = at(0), second = at(0)] = agent.sparePorts();
  const [firstPath, secondPath] = [first, second].map(({ onu, port }) => `${customers}/${onu}/${port}`);

  await api.post(`${customers}?wait=60`, { ...first, name: "Ida", channels: [SPORTS] });
  await api.patch(`${firstPath}?wait=60`, { maxStreams: 2 });
  await api.post(`${firstPath}/move?wait=60`, second);
  expect([agent.customers.get(second).maxStreams, agent.keysOf(second)]).toEqual([2, [1]]);
  expect((await api.send("DELETE", `${firstPath}`)).status).toBe(404);

  const remove = () => api.send("DELETE", `${secondPath}?wait=60`, undefined, { "idempotency-key": olt });
  const { id } = await (await remove()).json();
  expect(agent.customers.find(second)).toBeUndefined();
  expect(await (await remove()).json()).toMatchObject({ id });
  await api.post(`/changes/${id}/undo?wait=60`);
  expect(agent.keysOf(second)).toEqual([1]);

  const grant = { action: "grant", channels: [SPORTS], customers: [{ olt, ...at(101) }] };
  const later = await api.post("/changes?runAt=2099-01-01T00:00:00Z", grant);
  expect(later.status).toBe("scheduled");
  expect((await api.post(`/changes/${later.id}/cancel`)).status).toBe("cancelled");
  agent.refuseWrites([at(101)]);
  const failed = await api.post("/changes?wait=60", grant);
  expect(await (await api.send("GET", `/changes/${failed.id}/results`)).text()).toContain("failed,refused");
  agent.refuseWrites([]);
  await api.post(`/changes/${failed.id}/retry?wait=60`);
  expect(agent.keysOf(at(101))).toEqual([1]);

  agent.revoke(at(101), 1);
  agent.grant(at(102), 1);
  agent.interfaces.update(101, { name: "renamed" });
  agent.restart();
  await sync();
  expect((await api.send("POST", "/drift/adopt", {})).status).toBe(422);
  await api.post("/drift/adopt?wait=60", { rows: [{ olt, ...at(102) }] });
  const push = await api.post("/drift/push", { filter: { olt } });
  expect(await api.post(`${customers}/0/101/confirm-port`)).toEqual({ confirmed: 1 });
  expect((await api.get(`/changes/${push.id}?wait=60`)).status).toBe("confirmed");
  expect([agent.keysOf(at(101)), agent.keysOf(at(102))]).toEqual([[1], [1]]);
});
