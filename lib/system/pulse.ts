import { db, type Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { wakeOlt } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { requestSync } from "@/lib/inventory/request-sync";
import { judgeConfiguration } from "@/lib/inventory/sync/configuration-loss";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { startingReason } from "@/lib/inventory/write-hold";
import type { AsamValue } from "@/lib/mib/asam/object";
import { STATUS_MASKS } from "@/lib/mib/asam/status";
import { asamOid } from "@/lib/mib/asam/tables";
import { readScalars } from "@/lib/olt/asam";
import { nullIfUnanswered, SnmpError } from "@/lib/snmp/errors";
import { numberOf } from "@/lib/snmp/values";

// What ties an ISAM into provisioning: whether it has finished starting, and whether it has lost its data.

const STARTED = 100;

/** Ends a job without blame. What the job was to do stays owed. */
class StillStarting extends LineupError {
  constructor(name: string, startProgress: number) {
    super("unavailable", startingReason({ name, startProgress }));
  }
}

/**
 * Comes before anything is written to an OLT, or concluded from its refusals, since an ISAM that
 * is starting refuses everything. Throws `StillStarting` then. Other devices are sent nothing.
 */
export async function takePulse(visit: OltVisit): Promise<void> {
  if (!visit.olt.isIsam) return;
  await noteProgress(visit, await readProgress(visit));
  const status = await readScalars(visit.session, ["asamSysStatusBitMap"]).catch(nullIfUnanswered);
  await noteStatus(visit, status?.asamSysStatusBitMap);
}

/** Runs a job's work, and lets it end quietly if the ISAM turns out to be starting. */
export async function unlessStarting(
  visit: OltVisit,
  work: (visit: OltVisit) => Promise<void>,
): Promise<void> {
  try {
    await work(visit).catch(async (error: unknown) => {
      if (error instanceof SnmpError && error.code === "refused") await takePulse(visit);
      throw error;
    });
  } catch (error) {
    if (!(error instanceof StillStarting)) throw error;
  }
}

/** A walk during which an ISAM was starting is no evidence, however whole it looks. */
export async function walkWhenStarted<Walk extends { uptime: { ticks: number | null } }>(
  visit: OltVisit,
  walk: () => Promise<Walk>,
): Promise<Walk> {
  await takePulse(visit);
  const walked = await walk().catch(async (error: unknown) => {
    if (error instanceof SnmpError && ["refused", "silent"].includes(error.code)) await suspectStartUp(visit);
    throw error;
  });
  await (walked.uptime.ticks === null ? suspectStartUp(visit) : takePulse(visit));
  return walked;
}

/** A device that has never been synced may be an ISAM too. It is asked once, since it is more likely dead. */
async function suspectStartUp(visit: OltVisit): Promise<void> {
  if (!visit.olt.isIsam && visit.olt.cachedAt !== null) return;
  const progress = await readProgress(visit, { retries: 0 }).catch(() => null);
  if (progress !== null && progress < STARTED) await noteProgress(visit, progress);
}

/** Asked for by itself: with any other object in the request, a starting ISAM refuses all of it. */
async function readProgress({ session }: OltVisit, patience?: { retries: number }): Promise<number | null> {
  const oids = [asamOid("asamSystemInitProgress", 0)];
  const reply = await session
    .read({ operation: "get", oids, what: "start-up progress" }, patience)
    .catch(nullIfUnanswered);
  return reply?.status === "noError" ? numberOf(reply.varbinds[0]) : null;
}

async function noteProgress(visit: OltVisit, progress: number | null): Promise<void> {
  const startProgress = progress !== null && progress < STARTED ? Math.max(0, progress) : null;
  if (startProgress !== visit.olt.startProgress) {
    await db().$transaction(async (tx) => {
      await update(tx, visit, { startProgress, isIsam: true });
      if (startProgress !== null) return;
      await requestSync(tx, visit.olt.id);
      await wakeOlt(tx, visit.olt.id);
    });
  }
  if (startProgress !== null) throw new StillStarting(visit.olt.name, startProgress);
}

/** Bits stay set until somebody clears them, so only one that rises is news. The first reading is the baseline. */
export async function noteStatus(visit: OltVisit, bitmap: AsamValue | undefined): Promise<void> {
  const { id, statusBitmap: known, dataLostAt: lostBefore } = visit.olt;
  if (typeof bitmap !== "number" || BigInt(bitmap) === known) return;
  const losses = bitmap & STATUS_MASKS.anyLoss;
  const hasRisen = known !== null && (losses & ~Number(known)) !== 0;
  const dataLostAt = hasRisen ? new Date() : losses === 0 ? null : lostBefore;
  await db().$transaction(async (tx) => {
    await update(tx, visit, { statusBitmap: BigInt(bitmap), dataLostAt });
    if (hasRisen) await requestSync(tx, id);
    if (dataLostAt !== lostBefore && (await visit.reload(tx))) await judgeConfiguration(tx, visit.olt);
  });
  await visit.reload(db());
}

async function update(
  tx: Database,
  visit: OltVisit,
  data: Partial<Pick<Olt, "isIsam" | "startProgress" | "statusBitmap" | "dataLostAt">>,
): Promise<void> {
  await tx.olt.updateMany({ where: { id: visit.olt.id }, data });
  visit.olt = { ...visit.olt, ...data };
  await notify(tx, `olt:${visit.olt.id}`);
}
