import { expect, test } from "vitest";
import { getChange } from "@/lib/changes/get-change";
import { changeRequest } from "@/lib/changes/request";
import { startScheduledChange } from "@/lib/changes/start-scheduled";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { askTrapSwitch } from "@/lib/events/trap-switch";
import { runOltJob } from "@/lib/runtime/jobs";
import { backUp, goBackTo } from "@/test/backup";
import { useDatabase } from "@/test/database";
import {
  ACTOR,
  change,
  proveBitOrder,
  record,
  setsReceivedBy,
  startOlt,
  viewable,
  writeAll,
} from "@/test/fleet";
import { startIsam } from "@/test/isam";
import { sell, useTestClock } from "@/test/ppv";
import {
  channels,
  everyone,
  FILM,
  first,
  KIDS,
  NEWS,
  people,
  second,
  SPORT,
  third,
} from "@/test/sample-rows";
import { releaseChange } from "./release-change";
import { releaseOlt } from "./release-olt";
import { reviewRestore } from "./review-restore";

useDatabase();

const to = (index: typeof first) => ({ customers: [{ olt: "a", ...index }] });
const release = (differences = 0) => releaseOlt({ actor: ACTOR, name: "a", differences });
const adopt = (kinds?: string[]) => record({ action: "adopt-drift", filter: { olt: "a", kinds } });

test("an old backup revokes nothing that was sold since: not by enforcing, nor by what was pending in it", async () => {
  const olt = await startOlt({ channels, customers: people(3, [1]), settings: { driftPolicy: "enforce" } });
  const { agent } = olt;
  await proveBitOrder(olt);
  const pending = await record({ action: "revoke", channels: [FILM], ...to(first) });
  await record({ action: "remove-customers", ...to(third) });
  await record({ action: "remove-channel", address: NEWS });
  await askTrapSwitch({ actor: ACTOR, name: "a", enabled: false });
  const file = await backUp();

  await writeAll();
  await change({
    action: "place-channel",
    address: NEWS,
    name: "News",
    premium: false,
    placements: [{ olt: "a" }],
  });
  await change({ action: "add-customer", olt: "a", ...third, channels: [KIDS] });
  await change({ action: "grant", channels: [FILM, SPORT], ...everyone });
  await goBackTo(file);
  agent.clearRequests();

  // Billing goes on during the hold. Its change must neither hide this row's drift, nor be adopted away.
  await record({ action: "grant", channels: [KIDS], ...to(second) });
  await expect(release()).rejects.toThrow("has not been synced since the restore");
  await expect(record({ action: "add-customer", olt: "a", ...third })).rejects.toThrow("since the restore");
  expect((await reviewRestore()).olts).toMatchObject([{ name: "a", syncedAt: null }]);
  await olt.sync();
  await record({ action: "revoke", channels: [SPORT], ...to(first) });
  await writeAll();
  await runOltJob("switch-traps", olt.id);

  expect((await getChange({ id: pending.id })).parts[0].waiting).toContain("restored from a backup");
  expect(await olt.drift()).toMatchObject([
    { kind: "extra", ...first, channels: [FILM] },
    { kind: "extra", ...second, channels: [SPORT] },
    { kind: "unknown-row", ...third },
    { kind: "unknown-channel", channels: [NEWS] },
  ]);
  await expect(release()).rejects.toThrow("in 4 places, and this release accepts 0");
  await adopt();
  expect(setsReceivedBy(agent)).toEqual([]);

  expect(await release()).toMatchObject({ writeHold: null, restored: null });
  await writeAll();
  await olt.sync();
  expect([first, second, third].map((customer) => viewable(agent, customer))).toEqual([
    [FILM, NEWS],
    [FILM, SPORT, KIDS, NEWS],
    [FILM, SPORT, KIDS, NEWS],
  ]);
  expect(await db().change.count({ where: { status: "running" } })).toBe(0);
  await release();
  expect(await db().auditEntry.findMany({ where: { action: "olt.release" } })).toMatchObject([
    { actorName: "test", subject: "a" },
  ]);
});

test("a sale that the backup had not written is written after a release that accepts it", async () => {
  const olt = await startOlt({ channels, customers: people(2) });
  await record({ action: "grant", channels: [FILM], ...to(first) });
  await goBackTo(await backUp());
  olt.agent.grant(first, 2048);
  await olt.sync();

  await adopt(["extra"]);
  expect((await reviewRestore()).olts).toMatchObject([
    { differences: 1, drift: { missing: 1 }, pendingTargets: 1 },
  ]);
  await release(1);
  await writeAll();

  expect(viewable(olt.agent, first)).toEqual([FILM, SPORT, NEWS]);
});

test("a scheduled change that may have run waits for its own release, and one to come goes with the last OLT", async () => {
  const olt = await startOlt({ channels, customers: people(1, [1]) });
  const request = changeRequest.parse({ action: "revoke", channels: [FILM], ...everyone });
  const runAt = new Date(Date.now() + 3_600_000);
  const [past, coming] = await Promise.all([1, 2].map(() => submitChange({ actor: ACTOR, request, runAt })));
  await db().change.update({ where: { id: past.id }, data: { runAt: new Date(0) } });
  await goBackTo(await backUp());
  const start = () => startScheduledChange(past.id).then(writeAll);

  expect((await reviewRestore()).scheduled).toMatchObject([
    { id: past.id, overdue: true },
    { id: coming.id, overdue: false },
  ]);
  await olt.sync();
  await release();
  await start();
  expect(await reviewRestore()).toMatchObject({ olts: [], scheduled: [{ id: past.id }] });
  expect(await getChange(coming)).toMatchObject({ status: "scheduled", held: false, runAt });
  expect(viewable(olt.agent, first)).toContain(FILM);

  await releaseChange({ actor: ACTOR, id: past.id });
  await start();
  expect(viewable(olt.agent, first)).not.toContain(FILM);
});

test("a write to an ISAM itself that was pending in the backup is not made again", async () => {
  const { agent, ask, sync } = await startIsam();
  const values = (asamSystemUplinkMode: string) => ({ values: { asamSystemUplinkMode }, confirm: "a" });
  const { id } = await record({ action: "set-system", olt: "a", ...values("gpon") });
  const file = await backUp();
  await ask("set-system", values("auto"));
  await goBackTo(file);

  await sync();
  await release();
  await writeAll();

  expect(agent.isam.scalars.asamSystemUplinkMode).toBe("auto");
  expect(await getChange({ id })).toMatchObject({ status: "failed", can: { retry: true } });
});

test("an edge of pay-per-view is held, and orders taken since the backup outlast a repair", async () => {
  const clock = useTestClock();
  const olt = await startOlt({ channels, customers: people(2) });
  const { agent } = olt;
  const [early, late] = [await sell(clock, FILM, [3600, 7200]), await sell(clock, SPORT, [20_000, 30_000])];
  for (const event of [early, late]) await change({ action: "order", event, ...to(first) });
  const file = await backUp();
  await change({ action: "order", event: late, ...to(second) });
  await clock.run(4000, 8000);
  await change({ action: "grant", channels: [FILM], ...to(first) });
  await goBackTo(file);
  agent.clearRequests();

  await clock.run(9000);
  await olt.sync();
  expect(setsReceivedBy(agent)).toEqual([]);
  expect((await reviewRestore()).olts).toMatchObject([
    { drift: { extra: 1 }, unorderedLinks: 1, pendingTargets: 1 },
  ]);

  await adopt();
  await release();
  await change({ action: "repair-olt", olt: "a" });
  await clock.run(21_000);
  expect([viewable(agent, first), viewable(agent, second)]).toEqual([
    [FILM, SPORT, NEWS],
    [SPORT, NEWS],
  ]);
});
