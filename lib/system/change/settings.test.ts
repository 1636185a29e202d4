import { expect, test } from "vitest";
import { cancelChange } from "@/lib/changes/cancel-change";
import { getChange } from "@/lib/changes/get-change";
import { listTargets } from "@/lib/changes/list-targets";
import { changeRequest } from "@/lib/changes/request";
import { startScheduledChange } from "@/lib/changes/start-scheduled";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import type { AsamObject } from "@/lib/mib/asam/object";
import { SETTINGS } from "@/lib/mib/asam/scalars";
import { useDatabase } from "@/test/database";
import { ACTOR, change, preview, record, setsReceivedBy, settle, writeAll } from "@/test/fleet";
import { startIsam } from "@/test/isam";

useDatabase();

const set = (values: object, more = {}) => ({ action: "set-system", olt: "a", values, ...more });

function anotherValue({ syntax, initial }: AsamObject) {
  if (syntax.type === "enumeration") return Object.keys(syntax.values).findLast((name) => name !== initial);
  if (syntax.type === "integer") return syntax.choices ? 1 : syntax.max;
  if (syntax.type === "text") return "~".repeat(syntax.max);
  return syntax.type === "mac" ? "0a:ff:80:00:00:01" : "255.255.254.0";
}

test("every setting can be written, on an ISAM without CHANNEL-CHANGE-MIB too, and undone", async () => {
  const { agent, system } = await startIsam({ switches: { mib: false } });
  const before = agent.isam.scalars;
  const values = Object.fromEntries(
    Object.entries(SETTINGS).map(([name, object]) => [name, anotherValue(object)]),
  );
  const made = await change(set(values, { confirm: "a" }));
  expect(made).toMatchObject({ status: "confirmed", counts: { confirmed: 14 } });
  expect(agent.isam.scalars).toMatchObject(values);
  expect((await system()).scalars).toMatchObject(values);
  expect((await change({ action: "undo", change: made.id, confirm: "a" })).status).toBe("confirmed");
  expect(agent.isam.scalars).toEqual(before);
});

test("a preview says what changes, what it risks and that it needs a restart, and the audit trail keeps it", async () => {
  const { agent } = await startIsam();
  const request = set({ asamSystemUplinkMode: "gpon" });
  const edits = [{ what: "Uplink mode", before: "Automatic", after: "GPON" }];
  expect(await preview(request)).toMatchObject({
    summary: "Set Uplink mode to GPON on a",
    confirm: "a",
    parts: [
      {
        edits,
        risks: [expect.stringContaining("without an uplink")],
        notes: [{ text: expect.stringContaining("next restarts") }],
      },
    ],
  });
  expect(setsReceivedBy(agent)).toEqual([]);

  const { id } = await change({ ...request, confirm: "a" });
  expect((await listTargets({ changeId: id })).items).toMatchObject([{ name: "Uplink and capacity", edits }]);
  expect(await db().auditEntry.findFirst({ where: { changeId: id } })).toMatchObject({
    before: { "Uplink and capacity": { "Uplink mode": "Automatic" } },
    after: { "Uplink and capacity": { "Uplink mode": "GPON" } },
  });
  expect(agent.isam.scalars.asamSystemCurrentUplinkMode).toBe("ptp");
  agent.restart();
  expect(agent.isam.scalars.asamSystemCurrentUplinkMode).toBe("gpon");
});

test("only an admin may ask, by any road, and a risky setting needs the name on each", async () => {
  const { agent } = await startIsam();
  const risky = set({ asamLiSeparate: "enabled" });
  const done = await change({ ...risky, confirm: "a" });
  agent.setSwitches({ refuseRows: "*" });
  const failed = await change(set({ systemMac: "02-00-5E-00-00-09" }, { confirm: "a" }));
  agent.setSwitches({ refuseRows: "" });
  const operator = { ...ACTOR, role: "operator" } as const;
  const later = new Date(Date.now() + 3_600_000);

  for (const asked of [risky, { action: "undo", change: done.id }, { action: "retry", change: failed.id }]) {
    for (const runAt of [undefined, later]) {
      const submit = (actor: typeof ACTOR, confirm?: string) =>
        submitChange({ actor, runAt, request: changeRequest.parse({ ...asked, confirm }) });
      await expect(submit(operator, "a")).rejects.toMatchObject({ code: "forbidden" });
      for (const typed of [undefined, "A"])
        await expect(submit(ACTOR, typed)).rejects.toMatchObject({ field: "confirm" });
    }
  }
  expect(await db().change.count()).toBe(2);

  const request = changeRequest.parse({ action: "retry", change: failed.id, confirm: "a" });
  const { id } = await submitChange({ actor: ACTOR, request, runAt: later });
  await expect(cancelChange({ actor: operator, id })).rejects.toMatchObject({ code: "forbidden" });
  await db().change.update({ where: { id }, data: { runAt: new Date() } });
  await startScheduledChange(id);
  await writeAll();
  expect(agent.isam.scalars.systemMac).toBe("02:00:5e:00:00:09");
});

test.each([
  [{ asamSystemID: "two words" }, "without spaces"],
  [{ asamSystemCustomerId: "é" }, "ASCII"],
  [{ asamSystemArpPollingInterval: 119 }, "from 120 to 1096"],
  [{ asamUplinkOutbandMgntIpAddress: "300.1.1.3" }, "IPv4"],
  [{ asamUplinkOutbandMgntNetMask: "255.0.255.0" }, "netmask"],
  [{ systemMac: "02:00:5e" }, "MAC address"],
  [{ asamShutdownBitMap: 2 }, "0|1"],
  [{ asamNetworkPosition: 2 }, "Unrecognized"],
  [{ swEtsiVersion: "R9" }, "Unrecognized"],
  [{}, "at least one"],
])("%j is turned down", (values, message) => {
  expect(changeRequest.safeParse(set(values)).error?.issues[0]?.message).toContain(message);
});

test("the OLT decides what is unchanged and what an undo puts back, and later changes stand", async () => {
  const { agent } = await startIsam();
  agent.isam.put("scalars", 0, { asamSystemID: "by-hand", asamSystemBSNAPServerPort: 9 });
  expect((await change(set({ asamSystemBSNAPServerPort: 9 }))).counts.unchanged).toBe(1);
  expect(setsReceivedBy(agent)).toEqual([]);

  const first = await change(set({ asamSystemID: "one", asamSystemCustomerId: "one" }));
  await record(set({ asamSystemCustomerId: "two" }));
  await record(set({ asamSystemCustomerId: "three" }));
  await cancelChange({ actor: ACTOR, id: (await record(set({ asamSystemID: "never" }))).id });
  const undo = await change({ action: "undo", change: first.id });
  expect(undo.status).toBe("confirmed");
  expect(agent.isam.scalars).toMatchObject({ asamSystemID: "by-hand", asamSystemCustomerId: "three" });
  await expect(preview({ action: "undo", change: first.id })).rejects.toThrow("nothing to undo");
});

test("a refusal names the object, a write without effect fails, and a small SET limit is worked around", async () => {
  const { agent } = await startIsam({ switches: { refuseRows: "*", refuseWith: "notWritable" } });
  const request = set({ asamSystemID: "x", asamSystemCustomerId: "y" });
  expect((await change(request)).problems).toMatchObject([
    { cause: "refused", detail: expect.stringContaining('"System ID" (notWritable)') },
  ]);

  agent.setSwitches({ refuseRows: "", setMaxVarbinds: 1 });
  expect((await change(request)).status).toBe("confirmed");
  agent.afterRequest(() => agent.isam.put("scalars", 0, { asamExternalLedsStatus: "enabled" }));
  expect((await change(set({ asamExternalLedsStatus: "disabled" }))).problems).toMatchObject([
    { cause: "not-applied" },
  ]);
});

test("a lost SET holds back later ones and is sent again, but a shutdown never is", async () => {
  const { agent } = await startIsam({ settings: { timeoutMs: 300, retries: 6 } });
  const loseSets = () => agent.beforeRequest(({ type }) => (type === "set" ? "drop" : undefined));
  let mend = loseSets();
  const lost = await change(set({ asamSystemID: "first" }));
  mend();
  const behind = await change(set({ asamSystemID: "second" }));
  expect([lost.status, behind.status]).toEqual(["running", "running"]);
  await settle();
  expect([(await getChange(lost)).status, agent.isam.scalars.asamSystemID]).toEqual(["confirmed", "second"]);

  mend = loseSets();
  const shutdown = await change(set({ asamShutdownBitMap: 1 }, { confirm: "a" }));
  mend();
  await settle();
  expect((await getChange(shutdown)).problems).toMatchObject([{ cause: "unanswered" }]);
  expect(agent.isam.scalars.asamShutdownBitMap).toBe(0);
});
