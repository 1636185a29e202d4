import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { createEvent } from "@/lib/ppv/create-event";
import { runOltJob } from "@/lib/runtime/jobs";
import { useDatabase } from "@/test/database";
import { ACTOR, change, IMPATIENT, startOlt } from "@/test/fleet";
import { events } from "@/test/traps";
import { acknowledgeEvents } from "./acknowledge-events";
import { refreshAlarms } from "./refresh-alarms";
import { askTrapSwitch, getTrapSwitch, oltsOwingSwitch } from "./trap-switch";

useDatabase();

const SPORTS = "239.1.0.1";
const CUSTOMER = { onu: 0, port: 101, keys: [] };
const SMALL = { customers: [CUSTOMER], channels: [{ address: SPORTS, key: 1 }] };

async function standing() {
  await refreshAlarms();
  return (await events({ type: "alarms", state: "open" })).map(({ type }) => type).sort();
}

test("an unreachable OLT is one alarm, which outlasts its acknowledgement and clears by itself", async () => {
  const { agent, sync } = await startOlt({ settings: IMPATIENT });
  agent.setSwitches({ silent: true });
  await sync();
  expect(await standing()).toEqual(["olt-unreachable"]);
  await acknowledgeEvents({ actor: ACTOR, filter: { type: "alarms" } });
  expect(await standing()).toEqual(["olt-unreachable"]);
  agent.setSwitches({ silent: false });
  await expect.poll(() => sync().then(standing)).toEqual([]);
  expect(await events()).toMatchObject([{ olt: "a", clearedAt: expect.any(Date) }]);
});

test("a lost configuration stands until the OLT is rebuilt", async () => {
  const { agent, sync } = await startOlt();
  agent.wipe();
  await sync();
  expect(await standing()).toEqual(["configuration-lost"]);
  await change({ action: "repair-olt", olt: "a" });
  expect(await standing()).toEqual([]);
});

test("a failed change stands until its rows are right", async () => {
  const { agent, place } = await startOlt(SMALL);
  agent.refuseWrites([CUSTOMER], "wrongValue");
  const { id } = await change({ action: "grant", channels: [SPORTS], customers: [place(CUSTOMER)] });
  expect(await standing()).toEqual(["change-failed"]);
  expect(await events()).toMatchObject([{ subject: id }]);
  agent.refuseWrites([], "wrongValue");
  await change({ action: "repair", customers: [place(CUSTOMER)] });
  expect(await standing()).toEqual([]);
});

test("an order that the OLT has lost stands until it is armed again", async () => {
  const { agent, place, sync } = await startOlt(SMALL);
  const [start, stop] = [1, 2].map((hours) => new Date(Date.now() + hours * 3_600_000).toISOString());
  const { id: event } = await createEvent({ actor: ACTOR, title: "The match", channel: SPORTS, start, stop });
  await change({ action: "order", event, customers: [place(CUSTOMER)] });
  expect(await standing()).toEqual([]);
  agent.timedLinks.remove(agent.timedLinks.at(0));
  await sync();
  expect(await standing()).toEqual(["ppv-not-armed"]);
  await change({ action: "repair", customers: [place(CUSTOMER)] });
  expect(await standing()).toEqual([]);
});

test("denial traps are read after a sync, and switched with a read-back and an audit", async () => {
  const { agent, id } = await startOlt(SMALL);
  agent.join(CUSTOMER, SPORTS);
  expect(await oltsOwingSwitch()).toEqual([{ id }]);
  await runOltJob("switch-traps", id);
  expect(await getTrapSwitch({ name: "a" })).toMatchObject({
    enabled: true,
    lastRejected: { onu: 0, port: 101 },
  });
  expect(await oltsOwingSwitch()).toEqual([]);

  await askTrapSwitch({ actor: ACTOR, name: "a", enabled: false });
  expect(await getTrapSwitch({ name: "a" })).toMatchObject({ enabled: true, pending: true });
  await runOltJob("switch-traps", id);
  expect(await getTrapSwitch({ name: "a" })).toMatchObject({ enabled: false, pending: false, problem: null });
  expect(
    await db().auditEntry.findMany({ where: { action: "olt.traps" }, orderBy: { id: "asc" } }),
  ).toMatchObject([{ actorName: "test" }, { summary: "a confirmed that denial traps are off" }]);
});

test("a switch that the OLT refuses says so", async () => {
  const { id } = await startOlt({ snmp: { version: "2c", readCommunity: "public" } });
  await askTrapSwitch({ actor: ACTOR, name: "a", enabled: false });
  await runOltJob("switch-traps", id);
  expect(await getTrapSwitch({ name: "a" })).toMatchObject({
    enabled: true,
    pending: false,
    problem: expect.stringContaining("refused"),
  });
});
