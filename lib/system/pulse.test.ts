import { expect, test } from "vitest";
import { getChange } from "@/lib/changes/get-change";
import { db } from "@/lib/db/client";
import { refreshAlarms } from "@/lib/events/refresh-alarms";
import { STATUS_MASKS } from "@/lib/mib/asam/status";
import { runOltJob } from "@/lib/runtime/jobs";
import { useDatabase } from "@/test/database";
import { change, IMPATIENT, preview, settle, setsReceivedBy, viewable } from "@/test/fleet";
import { startIsam } from "@/test/isam";
import { oltsOwingPoll } from "./read-system";

useDatabase();

const START_UP = { startUpSeconds: 1000 };

function grantOn({ agent, place }: Awaited<ReturnType<typeof startIsam>>) {
  const customer = agent.customers.at(0);
  const address = agent.channels.all().find(({ key }) => key > 0 && !customer.keys.has(key))?.address;
  return {
    request: { action: "grant", channels: [address], customers: [place(customer)] },
    holds: () => viewable(agent, customer).includes(address),
  };
}

test.each(["genErr", "noSuchName", "silent"] as const)(
  "changes wait while an ISAM starts and answers %s",
  async (startUpAnswer) => {
    const isam = await startIsam({ switches: { ...START_UP, startUpAnswer } });
    const grant = grantOn(isam);
    isam.agent.restart();
    isam.pass(400);
    const changes = [
      await change(grant.request),
      await isam.ask("set-system", { values: { asamSystemID: "node-7" } }),
    ];
    for (const waiting of changes)
      expect(waiting).toMatchObject({
        status: "running",
        parts: [{ waiting: expect.stringContaining("has come to 40 %") }],
      });
    expect(await isam.sync()).toMatchObject({
      conditions: [{ code: "starting" }],
      unreachable: null,
      counts: { customers: 6 },
    });
    expect(setsReceivedBy(isam.agent)).toEqual([]);
    expect(await oltsOwingPoll()).toEqual([{ id: isam.id }]);

    isam.pass(600);
    await isam.poll();
    await settle();
    for (const { id } of changes) expect((await getChange({ id })).status).toBe("confirmed");
    expect([grant.holds(), isam.agent.isam.scalars.asamSystemID]).toEqual([true, "node-7"]);
    await runOltJob("sync-olt", isam.id);
    expect(await isam.view()).toMatchObject({ condition: { code: "ok" }, lastSync: { status: "ok" } });
  },
);

test("a restart in the middle of a write fails nothing", async () => {
  const isam = await startIsam({ switches: START_UP });
  const grant = grantOn(isam);
  for (const request of [
    grant.request,
    { action: "set-system", olt: "a", values: { asamSystemID: "node-7" } },
  ]) {
    // Only the start-up begins, so that the SET is refused and not lost.
    const stop = isam.agent.beforeRequest(({ type }) => void (type === "set" && isam.agent.isam.startUp()));
    const { id, counts } = await change(request);
    expect([counts.pending, (await isam.view()).condition.code]).toEqual([1, "starting"]);
    stop();
    isam.pass(1000);
    await isam.poll();
    await settle();
    expect((await getChange({ id })).status).toBe("confirmed");
  }
  expect([grant.holds(), isam.agent.isam.scalars.asamSystemID]).toEqual([true, "node-7"]);
});

test.each(["genErr", "silent"] as const)(
  "an ISAM that is added while it starts and answers %s is adopted afterwards",
  async (startUpAnswer) => {
    const settings = startUpAnswer === "silent" ? { ...IMPATIENT, retries: 0, timeoutMs: 500 } : {};
    const isam = await startIsam({ isRunning: false, switches: { ...START_UP, startUpAnswer }, settings });
    expect((await isam.view()).conditions).toMatchObject([{ code: "starting" }]);
    isam.pass(1000);
    await db().olt.updateMany({ data: { settings: {} } });
    await isam.poll();
    await runOltJob("sync-olt", isam.id);
    expect(await isam.view()).toMatchObject({ condition: { code: "ok" }, soldCustomers: 6 });
  },
);

test("a bit for lost data starts a sync when it rises, and configuration is lost until it is cleared", async () => {
  const isam = await startIsam();
  const { agent, id } = isam;
  agent.isam.changeStatus({ raise: STATUS_MASKS.reset });
  await runOltJob("check-olt", id);
  expect(await isam.view()).toMatchObject({ condition: { code: "ok" }, sync: null });

  agent.customers.remove(agent.customers.at(0));
  agent.isam.changeStatus({ raise: STATUS_MASKS.dataLost });
  await runOltJob("check-olt", id);
  expect(await isam.view()).toMatchObject({
    condition: { code: "configuration-lost" },
    sync: { status: "waiting" },
  });
  await runOltJob("sync-olt", id);
  await refreshAlarms();
  expect(await db().event.findMany({ where: { open: true } })).toMatchObject([
    { type: "configuration-lost" },
  ]);
  await expect(preview({ action: "adopt-drift", filter: { olt: "a" } })).rejects.toThrow(
    "has lost its configuration",
  );

  await isam.ask("repair-olt");
  await runOltJob("check-olt", id);
  expect(await isam.view()).toMatchObject({ condition: { code: "configuration-lost" }, sync: null });
  expect((await isam.ask("clear-status", { bits: [2] })).status).toBe("confirmed");
  expect(agent.isam.scalars.asamSysStatusBitMap).toBe(STATUS_MASKS.reset);
  expect((await isam.view()).condition.code).toBe("ok");
  expect((await isam.system()).status).toMatchObject([{ label: "Reset" }]);
});

test("a bit that was set before Lineup knew the ISAM is shown, and is no news", async () => {
  const isam = await startIsam({ switches: { isam: false } });
  isam.agent.setSwitches({ isam: true });
  isam.agent.isam.changeStatus({ raise: STATUS_MASKS.dataLost });
  expect((await isam.sync()).condition.code).toBe("ok");
  expect((await isam.system()).status).toMatchObject([{ label: "Saved data lost", isLoss: true }]);
});
