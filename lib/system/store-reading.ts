import type { Database } from "@/lib/db/client";
import type { IsamState, Olt } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { CPU_SAMPLES } from "@/lib/mib/asam/columns";
import { rowsOf, type AsamData } from "@/lib/mib/asam/tables";
import { recordHealth } from "./history";
import { slotsOf } from "./slots";

export const HEALTH_EVERY_MS = 5 * 60_000;
const FILLING_EVERY_MS = 15_000;
/** A file that is being collected is looked at whenever the scheduler comes by. */
const FOLLOW_EVERY_MS = 1000;

export type Isam = Omit<IsamState, "data"> & { data: AsamData };

/** What an ISAM last reported. Throws for any other device. */
export async function findIsam(tx: Database, olt: Pick<Olt, "id" | "name" | "cachedAt">): Promise<Isam> {
  const isam = await loadIsam(tx, olt.id);
  if (isam) return isam;
  const why = olt.cachedAt ? "does not implement ASAM-SYSTEM-MIB" : "has not been synced yet";
  throw new LineupError("not-found", `${olt.name} ${why}, so it has no system data.`);
}

export async function loadIsam(tx: Database, oltId: number): Promise<Isam | null> {
  const state = await tx.isamState.findUnique({ where: { oltId } });
  return state && { ...state, data: state.data as AsamData };
}

/** Replaces the tables that were read and keeps the others. Only the job that holds the OLT's queue calls it. */
export async function storeReading(
  tx: Database,
  {
    oltId,
    reading,
    also,
  }: { oltId: number; reading: AsamData; also?: Partial<Pick<Isam, "readAt" | "error">> },
): Promise<void> {
  const now = new Date();
  const before = await loadIsam(tx, oltId);
  const data = { ...before?.data, ...reading };
  const hasHealth = reading.cpu !== undefined && reading.memory !== undefined;
  const healthReadAt = hasHealth ? now : (before?.healthReadAt ?? null);
  const dueAt = isCollecting(data) ? now.getTime() + FOLLOW_EVERY_MS : healthDueAt({ data, healthReadAt });
  const state = { data, healthReadAt, dueAt: new Date(dueAt), ...also };
  await tx.isamState.upsert({ where: { oltId }, create: { oltId, ...state }, update: state });
  if (hasHealth) await recordHealth(tx, { oltId, slots: slotsOf(data), at: now });
}

export function isCollecting({ supportFiles }: AsamData): boolean {
  return rowsOf(supportFiles).some(([, file]) => file.asamTechSupportSessionStatus === "busy");
}

/** Whether a monitor was started less than three minutes ago, so that somebody may be watching its trace grow. */
export function isFilling(data: AsamData): boolean {
  return slotsOf(data).some(
    ({ monitor, cpuSamples, cpuSamplesFrom }) =>
      monitor === "running" && cpuSamplesFrom !== null && cpuSamples.length < CPU_SAMPLES,
  );
}

export function healthDueAt({ data, healthReadAt }: Pick<Isam, "data" | "healthReadAt">): number {
  return (healthReadAt?.getTime() ?? 0) + (isFilling(data) ? FILLING_EVERY_MS : HEALTH_EVERY_MS);
}
