import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { BitSet } from "@/lib/mib/bit-set";

/** The targets of one change that are to be written next. */
export interface Choice {
  changeId: string;
  partId: number;
  /** How many targets the change has on this OLT. */
  size: number;
  isChannel: boolean;
  isRecheck: boolean;
}

/** A channel's target that is pending. */
export interface QueuedChannel extends Pick<Choice, "changeId" | "partId" | "size"> {
  address: string;
  keys: BitSet;
  recheckAt: Date | null;
}

const PART = Prisma.sql`
  p."changeId"::text, p.id AS "partId", p.pending + p.confirmed + p.unchanged + p.failed + p.cancelled AS size`;

export const isDue = (): Prisma.Sql => Prisma.sql`(t."recheckAt" IS NULL OR t."recheckAt" <= ${new Date()})`;

/** A quick look, which may say yes where `chooseWork` then finds nothing. */
export async function mayHaveWork(tx: Database, oltId: number): Promise<boolean> {
  const [{ found }] = await tx.$queryRaw<[{ found: boolean }]>`
    SELECT EXISTS (SELECT FROM "ChangePart" WHERE "oltId" = ${oltId} AND pending > 0) OR EXISTS (${dueRecheck(oltId)}) AS found`;
  return found;
}

/**
 * A port may be confirmed between a slice's reading it as changed and storing that its target waits,
 * and then the confirmation has found nothing to release. Says whether there was such a target.
 */
export async function releaseOutdatedHolds(tx: Database, oltId: number): Promise<boolean> {
  const released = await tx.$executeRaw`
    UPDATE "ChangeTarget" t SET "recheckAt" = NULL FROM "ChangePart" p
    WHERE p."oltId" = ${oltId} AND p.pending > 0 AND t."partId" = p.id AND t.status = 'pending'
      AND t.cause = 'port-changed' AND t."recheckAt" IS NOT NULL AND NOT EXISTS (
        SELECT FROM "Customer" c
        WHERE c."oltId" = ${oltId} AND c.onu = t.onu AND c.port = t.port AND c."portChange" IS NOT NULL)`;
  return released > 0;
}

export async function chooseWork(
  tx: Database,
  oltId: number,
): Promise<{ choice: Choice | undefined; queue: QueuedChannel[] }> {
  const queue = await loadChannelQueue(tx, oltId);
  return {
    queue,
    choice: pickChannels(queue) ?? (await pickCustomers(tx, oltId)) ?? (await pickRecheck(tx, oltId)),
  };
}

/** In the order in which they must be written. */
async function loadChannelQueue(tx: Database, oltId: number): Promise<QueuedChannel[]> {
  const rows = await tx.$queryRaw<(Omit<QueuedChannel, "keys"> & { keys: string })[]>`
    SELECT ${PART}, t.address, COALESCE(t.scope->>'keys', '') AS keys, t."recheckAt"
    FROM "ChangePart" p JOIN "ChangeTarget" t ON t."partId" = p.id
    WHERE p."oltId" = ${oltId} AND p.pending > 0 AND t.status = 'pending' AND t.address IS NOT NULL
    ORDER BY p.id, t."recheckAt" NULLS FIRST`;
  return rows.map((row) => ({ ...row, keys: BitSet.fromHex(row.keys) }));
}

/** Channels go first, because customers' keys depend on them. */
function pickChannels([next]: QueuedChannel[]): Choice | undefined {
  if (!next || (next.recheckAt !== null && next.recheckAt > new Date())) return undefined;
  return { changeId: next.changeId, partId: next.partId, size: next.size, isChannel: true, isRecheck: false };
}

/** Order cannot matter among these, since each write is towards the latest intent. The smallest change goes first. */
async function pickCustomers(tx: Database, oltId: number): Promise<Choice | undefined> {
  const [choice] = await tx.$queryRaw<Choice[]>`
    SELECT ${PART}, FALSE AS "isChannel", FALSE AS "isRecheck"
    FROM "ChangePart" p, LATERAL (
      SELECT FROM "ChangeTarget" t WHERE t."partId" = p.id AND t.status = 'pending' AND t.port IS NOT NULL AND ${isDue()}
      ORDER BY t.id LIMIT 1) due
    WHERE p."oltId" = ${oltId} AND p.pending > 0 ORDER BY p.pending, p.id LIMIT 1`;
  return choice;
}

async function pickRecheck(tx: Database, oltId: number): Promise<Choice | undefined> {
  const [choice] = await tx.$queryRaw<Choice[]>`${dueRecheck(oltId)}`;
  return choice;
}

/** The lower bound and the offset make Postgres start from the few targets that have a time, and not from the OLT's history. */
function dueRecheck(oltId: number): Prisma.Sql {
  return Prisma.sql`
    SELECT ${PART}, t.address IS NOT NULL AS "isChannel", TRUE AS "isRecheck"
    FROM (SELECT * FROM "ChangeTarget" WHERE "recheckAt" BETWEEN 'epoch' AND ${new Date()} OFFSET 0) t
    JOIN "ChangePart" p ON p.id = t."partId" WHERE t.status <> 'pending' AND p."oltId" = ${oltId} LIMIT 1`;
}
