import { onTestFinished } from "vitest";
import { startAgent, type Agent, type AgentOptions } from "@/lib/agent/start-agent";
import type { Actor } from "@/lib/auth/actor";
import { getChange } from "@/lib/changes/get-change";
import { previewChange } from "@/lib/changes/preview-change";
import { changeRequest } from "@/lib/changes/request";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { listDrift } from "@/lib/entitlements/list-drift";
import { addOlt } from "@/lib/inventory/add-olt";
import { getOlt } from "@/lib/inventory/get-olt";
import { requestSync } from "@/lib/inventory/request-sync";
import type { ChosenSettings } from "@/lib/inventory/settings";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { runOltJob } from "@/lib/runtime/jobs";
import type { SnmpCredentials } from "@/lib/snmp/credentials";

// Lineup against reference OLTs, with each job run by a call in place of a worker. Needs `useDatabase()`.

export const ACTOR: Actor = { kind: "token", id: "test", name: "test", role: "admin" };
export const V2C: SnmpCredentials = { version: "2c", readCommunity: "public", writeCommunity: "private" };
/** For a test that waits for timeouts. Others keep the default, which a busy machine cannot exceed. */
export const IMPATIENT: ChosenSettings = { timeoutMs: 150, retries: 2 };

export interface Connection {
  name?: string;
  host?: string;
  port: number;
  snmp?: SnmpCredentials;
  settings?: ChosenSettings;
}

/** Adds whatever listens on a port as an OLT, and syncs it once. The test's end empties the database. */
export async function connectOlt({ name = "a", host = "127.0.0.1", port, snmp = V2C, settings }: Connection) {
  onTestFinished(emptyDatabase);
  const { id } = await addOlt({ actor: ACTOR, name, host, port, snmp, settings });
  await runOltJob("sync-olt", id);
  return {
    id,
    name,
    view: () => getOlt({ name }),
    /** A customer of this OLT, for a selection. */
    place: ({ onu, port }: CustomerIndex) => ({ olt: name, onu, port }),
    drift: async () => (await listDrift({ olt: name, limit: 1000 })).items,
    sync: async () => {
      await requestSync(db(), id);
      await runOltJob("sync-olt", id);
      return getOlt({ name });
    },
  };
}

/** Starts a reference OLT for this test, and connects it. */
export async function startOlt(options: AgentOptions & Omit<Connection, "port"> = {}) {
  const { snmp, settings, name, host, ...rest } = options;
  const agent: Agent = await startAgent({ customers: 6, channels: 10, host, ...rest });
  onTestFinished(() => agent.close());
  return { agent, ...(await connectOlt({ name, host, port: agent.port, snmp, settings })) };
}
export type TestOlt = Awaited<ReturnType<typeof startOlt>>;

/** Writes whatever is pending on every OLT, without waiting for back-offs. */
export async function writeAll() {
  await db().olt.updateMany({ data: { retryAt: null } });
  const olts = await db().olt.findMany({ select: { id: true } });
  await Promise.all(olts.map(({ id }) => runOltJob("write-olt", id)));
}

/** Lets the settling time of every timed-out write pass, and reads those rows again. */
export async function settle() {
  await db().claim.updateMany({ data: { settlesAt: new Date(0) } });
  await db().changeTarget.updateMany({
    where: { recheckAt: { not: null } },
    data: { recheckAt: new Date(0) },
  });
  await writeAll();
}

/** Records a change without writing it. */
export function record(request: unknown) {
  return submitChange({ actor: ACTOR, request: changeRequest.parse(request) });
}

/** Records a change, writes it, and gives it as it then stands. */
export async function change(request: unknown) {
  const { id } = await record(request);
  await writeAll();
  return getChange({ id });
}

export function preview(request: unknown) {
  return previewChange({ request: changeRequest.parse(request) });
}

export function setsReceivedBy(agent: Agent) {
  return agent.requests.filter(({ type }) => type === "set");
}

export async function emptyDatabase() {
  await db().$transaction([
    db().change.deleteMany(),
    db().ppvEvent.deleteMany(),
    db().olt.deleteMany(),
    db().channel.deleteMany(),
    db().package.deleteMany(),
  ]);
}

/** The channels that the OLT itself would let this customer join, going by its keys and bitmaps. */
export function viewable(agent: Agent, customer: CustomerIndex) {
  const keys = agent.keysOf(customer);
  return agent.channels
    .all()
    .filter(({ key }) => key === 0 || keys.includes(key))
    .map(({ address }) => address);
}

/** Lets a trigger prove the bit order and leaves everything as it was. */
export async function proveBitOrder(olt: TestOlt) {
  const customer = olt.agent.customers.at(0);
  const channel = olt.agent.channels.all().find(({ key }) => key > 0);
  const request = { channels: [channel?.address], customers: [olt.place(customer)] };
  const actions = customer.keys.has(channel?.key ?? 0) ? ["revoke", "grant"] : ["grant", "revoke"];
  for (const action of actions) await change({ action, ...request });
  olt.agent.clearRequests();
}
