import type { Agent } from "@/lib/agent/start-agent";
import { uniqueName } from "./harness/accounts";
import { openApi, type Json } from "./harness/api";
import { expect, test, V2C } from "./harness/fixtures";

const SPORTS = { address: "239.77.0.1", key: 5 };
const FILMS = { address: "239.77.0.2", key: 2049 };
const [ANA, BEN, CY] = [
  { onu: 0, port: 101 },
  { onu: 0, port: 102 },
  { onu: 0, port: 103 },
];
const NETWORK = {
  channels: [SPORTS, FILMS],
  customers: [
    { ...ANA, keys: [SPORTS.key] },
    { ...BEN, keys: [] },
    { ...CY, keys: [] },
  ],
};

const keysOn = (agent: Agent) => [ANA, BEN, CY].map((customer) => agent.keysOf(customer));
const grantSports = (olt: string) => ({ action: "grant", channels: [SPORTS.address], filter: { olt } });

test("adds, reads, edits and removes an OLT", async ({ api, startOlt }) => {
  const { host, port } = await startOlt({ ...NETWORK, root: "draft" });
  const name = uniqueName("Nørre Å");
  const path = `/olts/${encodeURIComponent(name)}`;
  const olt = { name, host, port, snmp: V2C };

  expect(await api.post("/connection-tests", { host, port, snmp: V2C })).toMatchObject({
    status: "ok",
    root: "draft",
  });
  expect((await api.send("POST", "/olts", olt)).status).toBe(201);
  expect((await api.send("POST", "/olts", olt)).status).toBe(409);
  expect(await api.post(`${path}/sync?wait=60`)).toMatchObject({
    name,
    root: "draft",
    lastSync: { status: "ok", error: null },
    counts: { channels: 2, customers: 3 },
  });

  expect(await api.get(`${path}/channels`)).toMatchObject({ total: 2, next: null });
  expect(await api.get(`${path}/timed-entries`)).toEqual({ items: [], total: 0, next: null });
  expect((await api.get(`${path}/interfaces`)).total).toBe((await api.get(path)).counts.interfaces);
  expect(await api.get(`${path}/customers/0/101`)).toMatchObject({
    olt: name,
    ...ANA,
    wanted: [SPORTS.address],
    observed: [SPORTS.address],
  });

  expect(await api.patch(path, { settings: { retries: 1 } })).toMatchObject({ settings: { retries: 1 } });
  const archive = await api.delete(path);
  expect((await api.send("GET", path)).status).toBe(404);
  expect((await api.get(`/archives/${archive.id}/customers`)).items[0]).toMatchObject({
    ...ANA,
    channels: [SPORTS.address],
  });
});

test("previews, grants and revokes, and the OLT has the bits", async ({ api, addOlt }) => {
  const { name, agent } = await addOlt(NETWORK);

  const dryRun = await api.send("POST", "/changes?dryRun=true", grantSports(name));
  expect(dryRun.status).toBe(200);
  expect(await dryRun.json()).toMatchObject({
    status: "planned",
    counts: { total: 3, pending: 2, unchanged: 1 },
  });
  expect((await api.get(`/changes?olt=${name}`)).total).toBe(0);

  const grant = await api.post("/changes?wait=60", grantSports(name));
  expect(grant).toMatchObject({
    status: "confirmed",
    counts: { total: 3, confirmed: 2, unchanged: 1, failed: 0, pending: 0 },
  });
  expect(keysOn(agent)).toEqual([[5], [5], [5]]);

  const { id } = await api.post("/changes", {
    action: "revoke",
    channels: [SPORTS.address],
    customers: [{ olt: name, ...BEN }],
  });
  expect(await api.get(`/changes/${id}?wait=60`)).toMatchObject({ status: "confirmed" });
  expect(keysOn(agent)).toEqual([[5], [], [5]]);

  const first = await api.get(`/customers?olt=${name}&channel=${SPORTS.address}&q=&limit=1`);
  const second = await api.get(
    `/customers?olt=${name}&channel=${SPORTS.address}&limit=1&cursor=${first.next}`,
  );
  expect([first, second]).toMatchObject([
    { total: 2, items: [ANA] },
    { items: [CY], next: null },
  ]);
  expect((await api.get(`/audit?action=change&q=${name}`)).items).toMatchObject([
    { action: "change.revoke", changeId: id, actor: { kind: "token" } },
    { action: "change.grant", changeId: grant.id },
  ]);
});

test("makes one change of a repeated Idempotency-Key", async ({ api, addOlt }) => {
  const { name } = await addOlt(NETWORK);
  const send = (body: object) => api.send("POST", "/changes", body, { "idempotency-key": name });

  const answers = await Promise.all([send(grantSports(name)), send(grantSports(name))]);

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 201]);
  expect((await send({ ...grantSports(name), action: "revoke" })).status).toBe(422);
  const { items } = await api.get(`/changes?olt=${name}`);
  expect(items).toHaveLength(1);
  for (const answer of answers) expect((await answer.json()).id).toBe(items[0].id);
});

test("names the customer whom the OLT refused", async ({ api, addOlt }) => {
  const { name, agent } = await addOlt(NETWORK);
  agent.refuseWrites([BEN], "wrongValue");

  const change = await api.post("/changes?wait=60", grantSports(name));

  expect(change).toMatchObject({ status: "partial", counts: { confirmed: 1, failed: 1 } });
  expect((await api.get(`/changes/${change.id}/targets?status=failed`)).items).toMatchObject([
    { ...BEN, detail: expect.stringContaining("The OLT refused the grant") },
  ]);
  expect(keysOn(agent)).toEqual([[5], [], [5]]);
});

test("reports drift, and repairs it", async ({ api, addOlt }) => {
  const { name, agent } = await addOlt(NETWORK);
  agent.setKeys(ANA, [FILMS.key]);
  await api.post(`/olts/${name}/sync?wait=60`);

  expect((await api.get(`/drift?olt=${name}`)).items).toMatchObject([
    { olt: name, ...ANA, kind: "missing", channels: [SPORTS.address] },
    { olt: name, ...ANA, kind: "extra", channels: [FILMS.address] },
  ]);
  expect(await api.post(`/olts/${name}/repair?wait=60`)).toMatchObject({ status: "confirmed" });
  expect(keysOn(agent)).toEqual([[5], [], []]);
  expect((await api.get(`/drift?olt=${name}`)).total).toBe(0);
});

test("refuses bad requests with the cause, and records nothing", async ({ api, addOlt }) => {
  const { name } = await addOlt(NETWORK);
  const grant = grantSports(name);
  const refusals: [method: string, path: string, body: Json, status: number, cause: string][] = [
    ["POST", "/changes", { ...grant, filter: {} }, 422, "The filter is empty"],
    ["POST", "/changes", { ...grant, filter: { olts: name } }, 422, '"olts"'],
    ["POST", "/changes", { ...grant, channels: ["239.77.9.9"] }, 422, "239.77.9.9"],
    ["POST", "/changes", { ...grant, channels: ["10.0.0.1"] }, 422, "multicast"],
    ["POST", "/changes?dryrun=true", grant, 422, '"dryrun"'],
    ["POST", "/changes?dryRun", grant, 422, "true or false"],
    ["POST", "/changes?wait=soon", grant, 422, "seconds"],
    ["POST", "/olts", { name: "a", host: "127.0.0.1", port: 70000, snmp: V2C }, 422, "port"],
    ["POST", "/olts/nowhere/repair", undefined, 404, "nowhere"],
    ["GET", "/changes/7/targets", undefined, 404, "no change"],
    ["GET", `/olts/${name}/customers/0/999`, undefined, 404, "port 999"],
    ["GET", "/olts/a%00", undefined, 422, "NUL"],
    ["GET", "/olts/50%", undefined, 404, '"50%"'],
    ["GET", "/olts/%E0%A4/channels?q=%20", undefined, 404, '"%E0%A4"'],
    ["GET", "/customers?limit=0", undefined, 422, "limit"],
    ["GET", "/audit?cursor=x", undefined, 422, "cursor"],
    ["GET", "/nothing/here", undefined, 404, "/api/v1/nothing/here"],
  ];

  for (const [method, path, body, status, cause] of refusals) {
    const response = await api.send(method, path, body);
    expect.soft(response.headers.get("content-type"), path).toBe("application/problem+json");
    expect
      .soft(await response.json(), path)
      .toMatchObject({ status, detail: expect.stringContaining(cause) });
  }
  const viewer = openApi((await api.post("/tokens", { name, role: "viewer" })).token);
  expect((await viewer.send("POST", "/changes", grant)).status).toBe(403);
  expect((await viewer.get(`/changes?olt=${name}`)).total).toBe(0);
});

test("gives no SNMP secret back, in any answer or audit entry", async ({ api, startOlt }) => {
  const communities = { readCommunity: "hush-read", writeCommunity: "hush-write" };
  const { host, port } = await startOlt({ ...NETWORK, ...communities });
  const name = uniqueName("olt");
  const path = `/olts/${name}`;
  const v2c = { version: "2c", ...communities, trapCommunity: "hush-trap" };
  const v3 = {
    version: "3",
    user: "nobody",
    authProtocol: "sha256",
    authPassword: "hush-auth",
    privProtocol: "aes128",
    privPassword: "hush-priv",
  };

  const answers = [
    await api.post("/connection-tests", { host, port, snmp: v2c }),
    await api.post("/olts", { name, host, port, snmp: v2c }),
    await api.post(`${path}/sync?wait=60`),
    await api.post("/changes?wait=60", grantSports(name)),
    await api.get(`${path}/connection`),
    await (await api.send("POST", "/olts", { name, host, snmp: { ...v3, authPassword: "hush" } })).json(),
    await api.patch(path, { snmp: v3 }),
    await api.post(`${path}/sync?wait=60`),
    await api.post("/connection-tests", { host, port, snmp: v3 }),
    await api.get(`${path}/connection`),
    await api.get("/olts"),
    await api.delete(path),
  ];
  const audit = await api.get(`/audit?q=${name}`);

  expect(answers[3]).toMatchObject({ status: "confirmed" });
  expect(answers[7]).toMatchObject({ lastSync: { status: "failed" } });
  expect(audit.items.map(({ action }: Json) => action)).toEqual(
    expect.arrayContaining(["olt.add", "olt.edit", "olt.remove"]),
  );
  expect(JSON.stringify([answers, audit])).not.toContain("hush");
});
