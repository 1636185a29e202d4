import { db } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { readUptime } from "@/lib/olt/probe";
import { restartedBetween } from "@/lib/olt/uptime";
import { walkInterfaces } from "@/lib/olt/walk-tables";
import { takePulse } from "@/lib/system/pulse";
import { requestSync } from "../request-sync";
import type { OltVisit } from "../visit-olt";
import { storeInterfaces } from "./store-interfaces";

export interface Uptime {
  ticks: number | null;
  readAt: Date;
}

export function storedUptime({ uptimeTicks, uptimeReadAt }: Olt): Uptime | null {
  return uptimeReadAt && { ticks: uptimeTicks === null ? null : Number(uptimeTicks), readAt: uptimeReadAt };
}

export function hasRestarted(before: Uptime | null, after: Uptime): boolean {
  if (before?.ticks == null || after.ticks === null) return false;
  const elapsedMs = after.readAt.getTime() - before.readAt.getTime();
  return restartedBetween({ ticksBefore: before.ticks, ticksAfter: after.ticks, elapsedMs });
}

export function uptimeColumns(
  { ticks, readAt }: Uptime,
  restarted: boolean,
): Partial<Pick<Olt, "uptimeTicks" | "uptimeReadAt" | "restartedAt">> {
  return {
    uptimeTicks: ticks === null ? null : BigInt(ticks),
    uptimeReadAt: readAt,
    ...(restarted && { restartedAt: new Date(readAt.getTime() - (ticks ?? 0) * 10) }),
  };
}

/**
 * Comes before any write, since a restart may have put other ports behind the same indexes.
 * By itself it is the check that an OLT still answers. Returns whether it had restarted.
 */
export async function noticeRestart(visit: OltVisit): Promise<boolean> {
  await takePulse(visit);
  const { olt, session } = visit;
  const uptime = { ticks: await readUptime(session), readAt: new Date() };
  const restarted = hasRestarted(storedUptime(olt), uptime);
  const update = { where: { id: olt.id }, data: uptimeColumns(uptime, restarted) };
  if (!restarted) {
    await db().olt.updateMany(update);
    return false;
  }
  const interfaces = await walkInterfaces(session);
  await db().$transaction(async (tx) => {
    await tx.olt.updateMany(update);
    await storeInterfaces(tx, { oltId: olt.id, interfaces, restarted });
    await requestSync(tx, olt.id);
  });
  return true;
}
