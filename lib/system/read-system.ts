import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { TABLE_NAMES, type AsamData, type AsamTable } from "@/lib/mib/asam/tables";
import { hasAsam, readAsam } from "@/lib/olt/asam";
import { isRequestFailure, SnmpError } from "@/lib/snmp/errors";
import { abandonSystemTargets } from "./change/targets";
import { noteStatus, takePulse } from "./pulse";
import {
  HEALTH_EVERY_MS,
  healthDueAt,
  isCollecting,
  isFilling,
  loadIsam,
  storeReading,
  type Isam,
} from "./store-reading";

/** The action row only echoes the last SET. */
const EVERYTHING = TABLE_NAMES.filter((table) => table !== "supportAction");

/** The last step of a sync. It costs a device without the MIB one request, and never fails the sync. */
export async function syncSystem(visit: OltVisit): Promise<void> {
  try {
    if (await hasAsam(visit.session)) await readEverything(visit);
    else if (visit.olt.isIsam) await forgetIsam(visit);
  } catch (error) {
    if (!(error instanceof SnmpError) || error.code === "aborted") throw error;
    if (visit.olt.isIsam) await noteFailure(visit, error);
  }
}

/** Between syncs: follows a start-up or a file being collected, samples health, and serves a refresh. */
export async function pollSystem(visit: OltVisit): Promise<void> {
  await takePulse(visit);
  const isam = await loadIsam(db(), visit.olt.id);
  if (!isam || (isam.askedAt === null && isam.dueAt > new Date())) return;
  try {
    await (isam.askedAt || isam.error ? readEverything(visit) : readWhatMoves(visit, isam));
  } catch (error) {
    if (!isRequestFailure(error)) throw error;
    await noteFailure(visit, error);
  }
}

export function oltsOwingPoll(): Promise<{ id: number }[]> {
  return db().$queryRaw`
    SELECT id FROM "Olt" LEFT JOIN "IsamState" ON "oltId" = id
    WHERE "isIsam" AND NOT paused AND "retryAt" IS NULL
      AND ("startProgress" IS NOT NULL OR "askedAt" IS NOT NULL OR "dueAt" <= now())`;
}

/** Throws if the ISAM began to restart meanwhile, since its refusals can pass for missing objects. */
export async function readStarted(visit: OltVisit, tables: readonly AsamTable[]): Promise<AsamData> {
  const reading = await readAsam(visit.session, tables);
  await takePulse(visit);
  return reading;
}

async function readEverything(visit: OltVisit): Promise<void> {
  const oltId = visit.olt.id;
  const askedAt = (await loadIsam(db(), oltId))?.askedAt;
  if (!visit.olt.isIsam) {
    await db().olt.updateMany({ where: { id: oltId }, data: { isIsam: true } });
    visit.olt = { ...visit.olt, isIsam: true };
  }
  const reading = await readStarted(visit, EVERYTHING);
  await db().$transaction(async (tx) => {
    await storeReading(tx, { oltId, reading, also: { readAt: new Date(), error: null } });
    // A refresh that was asked for in the meantime stays owed.
    if (askedAt) await tx.isamState.updateMany({ where: { oltId, askedAt }, data: { askedAt: null } });
    await notify(tx, `olt:${oltId}`);
  });
}

async function readWhatMoves(visit: OltVisit, isam: Isam): Promise<void> {
  const { oltId, data } = isam;
  const tables: AsamTable[] = isCollecting(data) ? ["supportFiles"] : [];
  if (tables.length === 0 || healthDueAt(isam) <= Date.now()) tables.push("cpu", "memory");
  const reading = await readStarted(visit, tables);
  await db().$transaction((tx) => storeReading(tx, { oltId, reading }));
  // Routine samples of a large fleet would have every open page reloading all the time.
  if (isCollecting(data) || isFilling(data)) await notify(db(), `olt:${oltId}`);
}

async function noteFailure(visit: OltVisit, { message, code }: SnmpError): Promise<void> {
  if (code === "refused") await takePulse(visit);
  const oltId = visit.olt.id;
  const state = { error: message, askedAt: null, dueAt: new Date(Date.now() + HEALTH_EVERY_MS) };
  await db().isamState.upsert({ where: { oltId }, create: { oltId, data: {}, ...state }, update: state });
  await notify(db(), `olt:${oltId}`);
}

/** Another device has taken its place, or the credentials no longer see the MIB. */
async function forgetIsam(visit: OltVisit): Promise<void> {
  const { id } = visit.olt;
  await noteStatus(visit, 0);
  await db().$transaction(async (tx) => {
    await abandonSystemTargets(tx, id);
    await tx.isamState.deleteMany({ where: { oltId: id } });
    await tx.olt.updateMany({ where: { id }, data: { isIsam: false, statusBitmap: null } });
  });
  await visit.reload(db());
}
