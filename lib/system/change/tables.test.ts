import { expect, test } from "vitest";
import { asamOid } from "@/lib/mib/asam/tables";
import { SUMMER_IN_EUROPE } from "@/lib/system/summer-in-europe";
import { useDatabase } from "@/test/database";
import { change, setsReceivedBy } from "@/test/fleet";
import { startIsam } from "@/test/isam";
import { macRange } from "@/test/mac-range";

useDatabase();

test.each([{}, { createAndWaitOnly: true, setMaxVarbinds: 4, setOverflow: "genErr" as const }])(
  "daylight-saving rows are made, edited, deleted and put back on an agent with %j",
  async (switches) => {
    const { agent, ask, system } = await startIsam({
      switches,
      now: () => Date.parse("2030-07-01T00:00:00Z"),
    });
    await ask("set-system", { values: { timeZoneOffset: 60, asamDstEnableDisable: "enable" } });
    await ask("put-dst-rule", { zone: 60, values: SUMMER_IN_EUROPE });
    expect(agent.isam.get("dstRules", 840)).toMatchObject({
      ...SUMMER_IN_EUROPE,
      asamDstRecurringRowStatus: "active",
    });
    expect(await system()).toMatchObject({
      scalars: { asamDstIsAffected: "affected" },
      dstRules: [{ zone: 60, appliesHere: true }],
    });

    agent.clearRequests();
    const edited = { ...SUMMER_IN_EUROPE, asamDstConfEndMonth: "june" };
    await ask("put-dst-rule", { zone: 60, values: edited });
    expect(setsReceivedBy(agent)).toMatchObject([{ oids: [asamOid("asamDstConfEndMonth", 840)] }]);
    expect((await system()).scalars.asamDstIsAffected).toBe("notAffected");
    const removal = await ask("remove-dst-rule", { zone: 60 });
    expect(agent.isam.get("dstRules", 840)).toBeUndefined();
    await change({ action: "undo", change: removal.id });
    expect(agent.isam.get("dstRules", 840)).toMatchObject(edited);

    const values = {
      asamDstConfStartDate: "2030-03-10T02:00:00-05:00",
      asamDstConfEndDate: "2030-11-03T06:00:00Z",
      asamDstDateAdjustment: 30,
    };
    const made = await ask("put-dst-dates", { zone: -300, values });
    expect(agent.isam.get("dstDates", 480)).toMatchObject({
      ...values,
      asamDstConfStartDate: "2030-03-10T07:00:00Z",
    });
    await expect(
      ask("put-dst-dates", { zone: 0, values: { ...values, asamDstConfEndDate: "2030-01-01T00:00:00Z" } }),
    ).rejects.toThrow("after the start");
    await expect(
      ask("put-dst-dates", { zone: 0, values: { ...values, asamDstConfEndDate: "2037-01-01T00:00:00Z" } }),
    ).rejects.toThrow("2036");
    await change({ action: "undo", change: made.id });
    expect(agent.isam.get("dstDates", 480)).toBeUndefined();
  },
);

test("a MAC range has one OUI, travels whole, and needs the OLT's name", async () => {
  const { agent, ask } = await startIsam();
  const put = (first: string, last: string, confirm = "a") =>
    ask("put-mac-filter", { filter: 20, values: macRange(first, last), confirm });
  await expect(put("00:1a:2b:00:00:00", "00:1a:2c:00:00:00")).rejects.toThrow("same OUI");
  await expect(put("00:1a:2b:00:00:02", "00:1a:2b:00:00:01")).rejects.toThrow("below the first");
  await expect(put("00:1a:2b:00:00:00", "00:1a:2b:00:00:01", "b")).rejects.toMatchObject({
    field: "confirm",
  });
  await put("001A.2B00.0000", "00-1A-2B-FF-FF-FF");
  expect(agent.isam.get("macFilters", 20)).toEqual(macRange("00:1a:2b:00:00:00", "00:1a:2b:ff:ff:ff"));
  await ask("remove-mac-filter", { filter: 20, confirm: "a" });
  expect(agent.isam.get("macFilters", 20)).toEqual(macRange("00:00:00:00:00:00", "00:00:00:00:00:00"));
  expect(setsReceivedBy(agent).map(({ oids }) => oids.length)).toEqual([2, 2]);
});

test("CPU monitors are started and stopped, and confirmed by their state", async () => {
  const { agent, ask, system, pass, poll } = await startIsam();
  expect((await ask("monitor-cpu", { running: true })).counts).toMatchObject({ confirmed: 1, unchanged: 5 });
  await ask("monitor-cpu", { running: false, slots: [4353] });
  expect([4353, 4358].map((slot) => agent.isam.get("cpu", slot)?.operateStatus)).toEqual([
    "idle",
    "proceeding",
  ]);
  pass(5);
  await poll();
  const { slots } = await system();
  expect([slots[0]?.stale, slots[5]?.stale]).toEqual([true, false]);
  expect(slots[5]?.cpuSamples.length).toBeGreaterThanOrEqual(5);
  expect(slots[5]?.cpuSamples.length).toBeLessThan(180);
  await expect(ask("monitor-cpu", { running: true, slots: [1] })).rejects.toThrow(
    "no CPU monitor for slot 1",
  );
});

test("a tech-support file is asked for in one SET, followed to its end, cleared and purged", async () => {
  const { agent, ask, system, pass, poll } = await startIsam({ switches: { supportFileSeconds: 1000 } });
  const generate = (file: string, slot = 4355) => ask("generate-support-file", { slot, file });
  expect((await generate("lt1.tar")).status).toBe("confirmed");
  const mandatory = ["Event", "Type", "Object", "File"] as const;
  expect(setsReceivedBy(agent)).toMatchObject([
    { oids: mandatory.map((name) => asamOid(`asamTechSupportAction${name}`, 1)) },
  ]);
  expect((await system()).supportFiles).toMatchObject([{ status: "busy", object: 4355, location: null }]);
  await expect(generate("lt1.tar")).rejects.toMatchObject({ field: "file" });
  await expect(generate("fourteen-chars")).rejects.toThrow("1 to 13");
  expect((await generate("nowhere", 9)).problems).toMatchObject([
    { cause: "refused", detail: expect.stringContaining('"Slot"') },
  ]);

  pass(1000);
  await poll();
  agent.setSwitches({ supportFileError: "gen-timeout" });
  await generate("second");
  pass(1000);
  await poll();
  expect((await system()).supportFiles).toMatchObject([
    { session: 1, status: "done", location: { path: "/pub/TS/ONDEMAND/lt1.tar" } },
    {
      session: 2,
      status: "failed",
      error: { code: "gen-timeout", detail: "The board took too long to collect" },
    },
  ]);

  const sessions = () => agent.isam.table("supportFiles").all.map(({ index }) => index);
  await ask("clear-support-file", { session: 1 });
  expect(sessions()).toEqual([2]);
  expect((await ask("purge-support-files")).counts.confirmed).toBe(1);
  expect(sessions()).toEqual([]);
  await ask("set-system", { values: { asamTechSupportEnableDisable: "disabled" } });
  await expect(generate("third")).rejects.toThrow("disabled");
});
