import { describe, expect, onTestFinished, test, vi } from "vitest";
import { getChange } from "@/lib/changes/get-change";
import { db } from "@/lib/db/client";
import { runOltJob } from "@/lib/runtime/jobs";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import { useDatabase } from "@/test/database";
import { ACTOR as actor, change, emptyDatabase, record, startOlt, writeAll } from "@/test/fleet";
import { addOlt } from "./add-olt";
import { listArchivedCustomers, listArchives } from "./archives";
import { credentialsOf } from "./connection";
import { editOlt } from "./edit-olt";
import { exportArchive } from "./export-archive";
import { findOlt } from "./find-olt";
import { forgetTuning } from "./forget-tuning";
import { getOlt } from "./get-olt";
import { getOltConnection } from "./get-olt-connection";
import { listOlts } from "./list-olts";
import type { OltEdit } from "./olt-input";
import { pauseOlt, resumeOlt } from "./pause-olt";
import { removeOlt } from "./remove-olt";
import { syncOltNow } from "./sync-olt-now";

useDatabase();

const COMMUNITIES = { version: "2c", readCommunity: "hush-read", writeCommunity: "hush-write" } as const;
const USER = {
  version: "3",
  user: "lineup",
  authProtocol: "sha256",
  authPassword: "hush-auth",
  privProtocol: "aes128",
  privPassword: "hush-priv",
} as const;
const SPORTS = "239.1.0.1";
const ANA = { onu: 0, port: 101 };
const SELLING = { channels: [{ address: SPORTS, key: 1 }], customers: [ANA] };

/** No worker runs, so nothing is sent to it. */
function store(snmp: SnmpCredentials = COMMUNITIES, name = "a") {
  onTestFinished(emptyDatabase);
  return addOlt({ actor, name, host: "127.0.0.1", port: 9, snmp, settings: { retries: 1 } });
}
const edit = (changes: OltEdit) => editOlt({ actor, name: "a", edit: changes });
const storedCredentials = async () => credentialsOf(await findOlt(db(), "a"));
const lastAudit = () => db().auditEntry.findFirstOrThrow({ orderBy: { id: "desc" } });

describe("adding", () => {
  test("stores an OLT that has not answered, and owes it a sync", async () => {
    expect(await store()).toMatchObject({
      root: null,
      lastSync: null,
      sync: { status: "waiting" },
      counts: { channels: 0, customers: 0, interfaces: 0 },
    });
  });

  test("of two requests for one name, one is a conflict", async () => {
    const outcomes = await Promise.allSettled([store(), store()]);
    const refused = outcomes.filter(({ status }) => status === "rejected");
    expect(refused).toMatchObject([{ reason: { code: "conflict", field: "name" } }]);
  });
});

test("secrets are in no table, view or audit entry", async () => {
  const { sync } = await startOlt({
    snmp: COMMUNITIES,
    readCommunity: "hush-read",
    writeCommunity: "hush-write",
  });
  expect((await sync()).lastSync?.status).toBe("ok");
  const views = [await listOlts(), await getOltConnection({ name: "a" }), await edit({ snmp: USER })];
  await edit({ snmp: { ...USER, authPassword: "hush-auth-2", privPassword: "" } });

  expect(await storedCredentials()).toEqual({ ...USER, authPassword: "hush-auth-2" });
  expect((await lastAudit()).after).toMatchObject({
    snmp: { user: "lineup", authPassword: "******** (new)", privPassword: "********" },
  });
  const rows = await db().$queryRaw`SELECT o::text AS row FROM "Olt" o`;
  const archive = await removeOlt({ actor, name: "a" });
  const audit = await db().$queryRaw`SELECT a::text AS row FROM "AuditEntry" a`;
  expect(JSON.stringify([views, rows, archive, audit])).not.toContain("hush");
});

describe("editing", () => {
  test("a blank secret stays, and null removes one", async () => {
    await store();
    await edit({ snmp: { version: "1", readCommunity: "" } });
    expect(await storedCredentials()).toEqual({ ...COMMUNITIES, version: "1" });
    await edit({ snmp: { version: "2c", writeCommunity: null } });
    expect(await storedCredentials()).toEqual({ version: "2c", readCommunity: "hush-read" });
  });

  test.each<[SnmpCredentials, OltEdit, string]>([
    [COMMUNITIES, { host: "127.0.0.2" }, "snmp.readCommunity"],
    [COMMUNITIES, { port: 10, snmp: { version: "2c", readCommunity: "typed" } }, "snmp.writeCommunity"],
    [USER, { port: 10 }, "snmp.authPassword"],
    [USER, { port: 10, snmp: { ...USER, privPassword: "" } }, "snmp.privPassword"],
  ])("a stored secret does not follow a new address (%#)", async (snmp, changes, field) => {
    await store(snmp);
    await expect(edit(changes)).rejects.toMatchObject({ code: "invalid", field });
    expect(await getOlt({ name: "a" })).toMatchObject({ host: "127.0.0.1", port: 9 });
  });

  test("settings are laid over the stored ones, or over the defaults when told", async () => {
    await store();
    expect((await edit({ settings: { timeoutMs: 500 } })).settings).toMatchObject({
      timeoutMs: 500,
      retries: 1,
    });
    const reset = await edit({ settings: { timeoutMs: 600 }, resetSettings: true });
    expect(reset.settings).toMatchObject({ timeoutMs: 600, retries: 3 });
    expect(await lastAudit()).toMatchObject({
      before: { settings: { timeoutMs: 500 } },
      after: { settings: { timeoutMs: 600 } },
    });
  });

  test("a new name disturbs nothing, and a taken one is refused", async () => {
    await startOlt();
    await store(COMMUNITIES, "b");
    const before = await findOlt(db(), "a");
    await expect(edit({ name: "b" })).rejects.toMatchObject({ code: "conflict", field: "name" });
    await edit({ name: "c" });
    expect(await findOlt(db(), "c")).toEqual({ ...before, name: "c" });
  });

  test("new credentials forget what was adapted and ask for a sync", async () => {
    await startOlt({ switches: { getBulk: "genErr" } });
    expect((await getOltConnection({ name: "a" })).adaptations).not.toEqual([]);
    const edited = await edit({ snmp: { version: "2c", readCommunity: "private" } });
    expect(edited.sync).toEqual({ status: "waiting" });
    expect((await getOltConnection({ name: "a" })).adaptations).toEqual([]);
  });

  test("credentials under another LINEUP_SECRET can be typed again", async () => {
    await store();
    vi.stubEnv("LINEUP_SECRET", "another secret than the one before");
    expect((await getOlt({ name: "a" })).snmp).toBeNull();
    await expect(edit({ port: 10 })).rejects.toMatchObject({ code: "invalid", field: "snmp" });
    await edit({ snmp: USER });
    expect(await storedCredentials()).toEqual(USER);
  });
});

test("forgetting what was adapted makes the next walk try GETBULK again", async () => {
  const { agent, sync } = await startOlt({ switches: { getBulk: "genErr" } });
  agent.setSwitches({ getBulk: "works" });
  await forgetTuning({ actor, name: "a" });
  agent.clearRequests();
  await sync();
  expect(agent.requests.map(({ type }) => type)).toContain("getBulk");
  expect((await getOltConnection({ name: "a" })).adaptations).toEqual([]);
});

test("a sync that is under way does not bring back what was forgotten", async () => {
  const { agent, sync, view } = await startOlt({ switches: { getBulk: "genErr" } });
  const before = await view();
  const stop = agent.beforeRequest(() => {
    stop();
    return forgetTuning({ actor, name: "a" });
  });
  const after = await sync();
  expect((await getOltConnection({ name: "a" })).adaptations).toEqual([]);
  expect(Number(after.lastAnswerAt)).toBeGreaterThan(Number(before.lastAnswerAt));
});

test("a paused OLT hears nothing, and gets its changes when resumed", async () => {
  const { agent, id, place } = await startOlt(SELLING);
  await syncOltNow({ name: "a" });
  await pauseOlt({ actor, name: "a" });
  agent.clearRequests();

  const granting = await change({ action: "grant", channels: [SPORTS], customers: [place(ANA)] });
  await runOltJob("sync-olt", id);
  await expect(syncOltNow({ name: "a" })).rejects.toMatchObject({ code: "conflict" });
  expect(granting.status).toBe("running");
  expect(agent.requests).toEqual([]);
  expect(await getOlt({ name: "a" })).toMatchObject({ condition: { code: "paused" }, pendingTargets: 1 });

  await resumeOlt({ actor, name: "a" });
  await writeAll();
  expect(agent.keysOf(ANA)).toEqual([1]);
});

test("removing archives what was sold, ends its changes and leaves the OLT alone", async () => {
  const others = Array.from({ length: 2100 }, (_, i) => ({ onu: 7, port: 4_194_300_000 + i }));
  const { agent, place } = await startOlt({
    ...SELLING,
    customers: [{ ...ANA, keys: [9] }, ...others],
    interfaces: [],
  });
  await db().customer.updateMany({ where: { port: ANA.port }, data: { name: 'Ana "100%" Ruiz' } });
  const pending = await record({ action: "grant", channels: [SPORTS], customers: [place(ANA)] });
  agent.clearRequests();

  const archive = await removeOlt({ actor, name: "a" });
  await writeAll();
  await expect(getOlt({ name: "a" })).rejects.toMatchObject({ code: "not-found" });
  expect((await getChange({ id: pending.id })).status).toBe("failed");
  expect(agent.requests).toEqual([]);
  expect((await listArchives()).items[0]).toMatchObject({
    id: archive.id,
    removedBy: "test",
    customerCount: 2101,
  });

  const ana = { ...ANA, name: 'Ana "100%" Ruiz', channels: [SPORTS], keptKeys: [9] };
  expect((await listArchivedCustomers({ id: archive.id, q: "%" })).items).toMatchObject([ana]);
  let text = "";
  for await (const piece of exportArchive(archive)) text += piece;
  expect(JSON.parse(text)).toMatchObject({
    olt: { name: "a", channels: [{ address: SPORTS, key: 1 }] },
    customers: [ana, ...others],
  });
});
