import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { ASAM_ROOT } from "@/lib/mib/asam/object";
import { asamOid } from "@/lib/mib/asam/tables";
import { runOltJob } from "@/lib/runtime/jobs";
import { useDatabase } from "@/test/database";
import { startOlt, V2C } from "@/test/fleet";
import { startIsam } from "@/test/isam";
import { getSystem, refreshSystem } from "./get-system";
import { getHealthHistory, pruneHealth, recordHealth } from "./history";
import { listLicences } from "./list-licences";
import { oltsOwingPoll } from "./read-system";

useDatabase();

test("a sync reads identity, health and licences, and the fleet's licences add up", async () => {
  const a = await startIsam({ switches: { isamObjects: "all" } });
  await startIsam({ name: "b", customers: 9 });
  const system = await a.system();
  expect(system).toMatchObject({
    softwareVersion: "R6.2.04",
    status: [],
    scalars: {
      systemMac: "02:00:5e:10:00:01",
      asamSystemCurrentUplinkMode: "ptp",
      asamMigrationStatus: "idle",
    },
    cdeFeatures: [{ name: "UniversalSFP" }, { name: "AutomaticPMCollection" }],
    dstRules: [],
    supportFiles: [],
  });
  expect(system.macFilters).toHaveLength(20);
  expect(system.slots.map(({ name, stale, cpuSamples }) => [name, stale, cpuSamples.length])).toEqual([
    ...["NT-A", "NT-B", "Line card 1", "Line card 2", "Line card 3"].map((name) => [name, false, 180]),
    ["Line card 4", true, 180],
  ]);
  expect(system.slots[5]).toMatchObject({
    cpuAverage: a.agent.isam.get("cpu", 4358)?.cpuLoadAverage,
    memoryTotalMb: 1024,
  });
  expect((await listLicences()).find(({ name }) => name === "IGMP")).toMatchObject({
    total: 15,
    olts: [
      { olt: "b", count: 9 },
      { olt: "a", count: 6 },
    ],
  });
});

test.each(["1", "2c"] as const)("over SNMPv%s, what a device lacks is absent", async (version) => {
  const isam = await startIsam({
    switches: { mib: false, isamObjects: "health" },
    snmp: { ...V2C, version },
    customers: 0,
    sparePorts: 1,
  });
  const system = await isam.system();
  expect(system).toMatchObject({
    error: null,
    status: null,
    cdeFeatures: null,
    licences: [],
    dstRules: null,
    macFilters: [],
    supportFiles: null,
  });
  expect(system.scalars).toEqual({ swEtsiVersion: "R6.2.04" });
  expect(system.slots).toHaveLength(6);
  expect(await isam.view()).toMatchObject({
    root: null,
    lastSync: { status: "ok" },
    isam: { startProgress: null },
  });
  await expect(isam.ask("set-system", { values: { asamSystemID: "x" } })).rejects.toThrow(
    'does not have "System ID"',
  );
});

test("a device without the MIB is asked for it once in a sync, and one that loses it loses its System area", async () => {
  const { agent, sync } = await startOlt();
  expect(agent.requests.filter(({ oids }) => oids.some((oid) => oid.startsWith(ASAM_ROOT)))).toHaveLength(1);
  await expect(getSystem({ name: "a" })).rejects.toThrow("a does not implement ASAM-SYSTEM-MIB");
  agent.setSwitches({ isam: true });
  expect((await sync()).isam).not.toBeNull();
  agent.setSwitches({ isam: false });
  expect(await sync()).toMatchObject({ isam: null, lastSync: { status: "ok" } });
  expect(await listLicences()).toEqual([]);
});

test("a poll reads only health, a refresh reads all, and a failed read keeps what was known", async () => {
  const { agent, id, poll, system, sync } = await startIsam();
  expect(await oltsOwingPoll()).toEqual([]);
  agent.isam.put("scalars", 0, { asamCraftLoginStatus: 1 });
  agent.isam.put("memory", 4353, { totalMemSize: 4096 });
  await poll();
  expect(await system()).toMatchObject({
    scalars: { asamCraftLoginStatus: 0 },
    slots: { 0: { memoryTotalMb: 4096 } },
  });

  expect((await refreshSystem({ name: "a" })).refreshing).toBe(true);
  expect(await oltsOwingPoll()).toEqual([{ id }]);
  await runOltJob("poll-system", id);
  expect(await system()).toMatchObject({ refreshing: false, scalars: { asamCraftLoginStatus: 1 } });

  agent.beforeRequest(({ oids }) => {
    if (oids[0] === asamOid("slotId")) agent.setSwitches({ walkOrder: "cycle" });
  });
  expect((await sync()).lastSync?.status).toBe("ok");
  expect(await system()).toMatchObject({
    error: expect.stringContaining("round in a circle"),
    slots: { length: 6 },
  });

  await db().isamState.updateMany({ data: { healthReadAt: new Date(Date.now() - 3_600_000) } });
  expect((await system()).slots.map(({ stale }) => stale)).not.toContain(false);
});

test("history keeps each quarter's highest figures, no stale ones, and a week at most", async () => {
  const { id: oltId, system } = await startIsam();
  const [slot] = (await system()).slots;
  await db().slotDay.deleteMany();
  const quarter = Math.floor(Date.now() / 900_000) * 900_000;
  const note = (hoursAgo: number, figures: object) =>
    recordHealth(db(), {
      oltId,
      at: new Date(quarter - hoursAgo * 3_600_000),
      slots: [{ ...slot, memoryTotalMb: 200, ...figures }],
    });
  await note(9 * 24, { cpuAverage: 1 });
  await note(30, { cpuAverage: 40, cpuSamples: [30, 50], memoryUsedMb: 100 });
  await note(30, { cpuAverage: 20, cpuSamples: [90], memoryUsedMb: 120 });
  await note(2, { stale: true, memoryUsedMb: 50 });

  const points = async (days: number) => (await getHealthHistory({ name: "a", days })).slots[0]?.points;
  const recent = {
    at: new Date(quarter - 2 * 3_600_000),
    cpuAverage: null,
    cpuPeak: null,
    memoryPercent: 25,
  };
  expect(await points(1)).toEqual([recent]);
  expect(await points(7)).toMatchObject([{ cpuAverage: 40, cpuPeak: 90, memoryPercent: 60 }, recent]);
  const before = await db().slotDay.count();
  await pruneHealth();
  expect(await db().slotDay.count()).toBe(before - 1);
});
