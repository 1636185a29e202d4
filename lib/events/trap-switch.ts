import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { addOltJobs } from "@/lib/db/jobs";
import { notify, waitUntil } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { findOlt } from "@/lib/inventory/find-olt";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { readDenialScalars, writeDenialTraps } from "@/lib/olt/denial-scalars";
import { isRequestFailure } from "@/lib/snmp/errors";

const WORKER: Actor = { kind: "system", id: "worker", name: "Lineup", role: "admin" };

export interface TrapSwitchView {
  /** As the OLT last reported. Null before `readAt`, and when it has no such object. */
  enabled: boolean | null;
  lastRejected: { onu: number; port: number } | null;
  readAt: string | null;
  /** Whether a read or a write waits for the OLT, and what is to be written. */
  pending: boolean;
  wanted: boolean | null;
  problem: string | null;
}

export async function getTrapSwitch({
  name,
  waitSeconds = 0,
}: {
  name: string;
  waitSeconds?: number;
}): Promise<TrapSwitchView> {
  const { id } = await findOlt(db(), name);
  const row = await waitUntil({
    topic: `olt:${id}`,
    seconds: waitSeconds,
    read: () => db().trapSwitch.findUnique({ where: { oltId: id } }),
    isDone: (reading) => !reading?.askedAt,
  });
  return {
    enabled: row?.enabled ?? null,
    lastRejected: row?.rejectedPort ? { onu: Number(row.rejectedOnu), port: Number(row.rejectedPort) } : null,
    readAt: row?.readAt?.toISOString() ?? null,
    pending: Boolean(row?.askedAt),
    wanted: row?.wanted ?? null,
    problem: row?.problem ?? null,
  };
}

/** Has the worker set caFailedNotificationStatus and read it back, or without `enabled` only read it. */
export async function askTrapSwitch({
  actor,
  name,
  enabled,
}: {
  actor: Actor;
  name: string;
  enabled?: boolean;
}): Promise<void> {
  await db().$transaction(async (tx) => {
    const { id: oltId, root } = await findOlt(tx, name);
    if (root === null)
      throw new LineupError("conflict", `Lineup has not found CHANNEL-CHANGE-MIB on ${name}. Sync it first.`);
    const asked = { askedAt: new Date(), wanted: enabled, problem: null };
    await tx.trapSwitch.upsert({ where: { oltId }, create: { oltId, ...asked }, update: asked });
    await addOltJobs(tx, { task: "switch-traps", oltIds: [oltId], once: true });
    await notify(tx, `olt:${oltId}`);
    if (enabled === undefined) return;
    const summary = `Asked ${name} to turn denial traps ${enabled ? "on" : "off"}`;
    await recordAudit(tx, { actor, action: "olt.traps", subject: name, summary, after: { enabled } });
  });
}

/** Those that were asked, and those not read since their last sync. */
export function oltsOwingSwitch(): Promise<{ id: number }[]> {
  return db().$queryRaw`
    SELECT id FROM "Olt" LEFT JOIN "TrapSwitch" ON "oltId" = id
    WHERE NOT paused AND root IS NOT NULL AND "retryAt" IS NULL
      AND (wanted IS NULL OR "restoredAt" IS NULL)
      AND ("askedAt" IS NOT NULL OR COALESCE("readAt", '-infinity') < "cachedAt")`;
}

export async function switchTraps(visit: OltVisit): Promise<void> {
  const { id: oltId, name } = visit.olt;
  const { askedAt = null, wanted = null } = (await db().trapSwitch.findUnique({ where: { oltId } })) ?? {};
  if (wanted !== null && visit.olt.restoredAt !== null) return;
  const status = wanted === null ? null : await writeDenialTraps(visit.link, wanted);
  const enabled = await readTrapSwitch(visit);
  const problem = wanted === null || enabled === wanted ? null : whyNot(name, status);
  await db().$transaction(async (tx) => {
    // What was asked in the meantime stays owed.
    if (askedAt)
      await tx.trapSwitch.updateMany({
        where: { oltId, askedAt },
        data: { askedAt: null, wanted: null, problem },
      });
    await notify(tx, askedAt ? `olt:${oltId}` : "events");
    if (wanted === null) return;
    const summary = problem ?? `${name} confirmed that denial traps are ${wanted ? "on" : "off"}`;
    await recordAudit(tx, { actor: WORKER, action: "olt.traps", subject: name, summary, after: { enabled } });
  });
}

/** An OLT that answers but refuses to show these objects counts as having none. */
export async function readTrapSwitch(visit: OltVisit): Promise<boolean | null> {
  const { enabled, rejected } = await readDenialScalars(visit.link).catch((error: unknown) => {
    if (!isRequestFailure(error)) throw error;
    return { enabled: null, rejected: null };
  });
  await db().$executeRaw`
    INSERT INTO "TrapSwitch" ("oltId", enabled, "rejectedOnu", "rejectedPort", "readAt")
    SELECT id, ${enabled}::boolean, ${rejected?.onu ?? null}::bigint, ${rejected?.port ?? null}::bigint, GREATEST(now(), "cachedAt")
    FROM "Olt" WHERE id = ${visit.olt.id} FOR KEY SHARE
    ON CONFLICT ("oltId") DO UPDATE SET enabled = EXCLUDED.enabled, "rejectedOnu" = EXCLUDED."rejectedOnu",
      "rejectedPort" = EXCLUDED."rejectedPort", "readAt" = EXCLUDED."readAt"`;
  return enabled;
}

function whyNot(name: string, status: string | null): string {
  if (status === null)
    return `${name} did not answer the write, and still has the old value. Check its write community.`;
  if (status === "noError") return `${name} accepted the write, but still has the old value.`;
  return `${name} refused the write (${status}). Check that Lineup's credentials may write.`;
}
