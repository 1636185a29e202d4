import { db, type Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import type { TargetStatus } from "@/lib/db/generated/enums";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadWantedCustomers, type WantedCustomer } from "@/lib/entitlements/load-customers";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { loadObservedCustomers } from "@/lib/entitlements/observed";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { writeHoldOf } from "@/lib/inventory/write-hold";
import { BitSet } from "@/lib/mib/bit-set";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { CustomerRow } from "@/lib/olt/rows";
import type { StoredIntent } from "../edit";
import { loadScope, type Scope } from "../scope";

/** Small enough that one customer's grant is never far behind a bulk change. */
export const SLICE_ROWS = 500;

export interface Target extends CustomerIndex {
  id: string;
  /** Empty for a customer's target, as `onu` and `port` are 0 for a channel's. */
  address: string;
  scope: Scope;
  after: StoredIntent | null;
  /** Anything but `pending` means that it has ended and is being read again after a timeout. */
  status: TargetStatus;
  cause: string | null;
  detail: string | null;
  sent: boolean;
}

/** Some targets of one change, with the latest intent as of one moment. */
export interface Slice {
  kind: "channels" | "customers";
  changeId: string;
  partId: number;
  targets: Target[];
  lineup: ChannelLineup;
  /** The keys of channels whose own targets are waiting, and when those are next due. */
  unsettled: { keys: BitSet; until: Date } | null;
  /** By instance: the targets' customers, or all of the OLT's for a slice of channels. */
  wanted: Map<string, WantedCustomer>;
  cached: Map<string, CustomerRow>;
}

interface Choice {
  changeId: string;
  partId: number;
  isChannel: boolean;
  isRecheck: boolean;
}

interface QueuedChannel extends Pick<Choice, "changeId" | "partId"> {
  address: string;
  keys: string;
  recheckAt: Date | null;
}

const isDue = (): Prisma.Sql => Prisma.sql`(t."recheckAt" IS NULL OR t."recheckAt" <= ${new Date()})`;

/** Null when nothing is due, or the OLT's writes are held. */
export function nextSlice(visit: OltVisit): Promise<Slice | null> {
  return db().$transaction(
    async (tx) => {
      const oltId = visit.olt.id;
      const queue = await loadChannelQueue(tx, oltId);
      const choice =
        pickChannels(queue) ?? (await pickCustomers(tx, oltId)) ?? (await pickRecheck(tx, oltId));
      if (!choice || !(await visit.reload(tx)) || writeHoldOf(visit.olt)) return null;
      const targets = await loadTargets(tx, choice);
      if (targets.length === 0) return null;
      const rows = { oltId, indexes: choice.isChannel ? undefined : targets };
      const lineup = await loadLineup(tx, oltId);
      return {
        kind: choice.isChannel ? "channels" : "customers",
        changeId: choice.changeId,
        partId: choice.partId,
        targets,
        lineup,
        unsettled: unsettledBy(queue, lineup),
        wanted: await loadWantedCustomers(tx, rows),
        cached: choice.isChannel ? new Map() : await loadObservedCustomers(tx, rows),
      };
    },
    { isolationLevel: "RepeatableRead" },
  );
}

/** The channel targets that are pending, in the order in which they must be written. */
function loadChannelQueue(tx: Database, oltId: number): Promise<QueuedChannel[]> {
  return tx.$queryRaw`
    SELECT p."changeId"::text, p.id AS "partId", t.address, COALESCE(t.scope->>'keys', '') AS keys, t."recheckAt"
    FROM "ChangePart" p JOIN "ChangeTarget" t ON t."partId" = p.id
    WHERE p."oltId" = ${oltId} AND p.pending > 0 AND t.status = 'pending' AND t.address IS NOT NULL
    ORDER BY p.id, t."recheckAt" NULLS FIRST`;
}

/** Channels go first, because customers' keys depend on them. */
function pickChannels([next]: QueuedChannel[]): Choice | undefined {
  if (!next || (next.recheckAt !== null && next.recheckAt > new Date())) return undefined;
  return { changeId: next.changeId, partId: next.partId, isChannel: true, isRecheck: false };
}

/** Order cannot matter among these, since each write is towards the latest intent. The smallest change goes first. */
async function pickCustomers(tx: Database, oltId: number): Promise<Choice | undefined> {
  const [choice] = await tx.$queryRaw<Choice[]>`
    SELECT p."changeId"::text, p.id AS "partId", FALSE AS "isChannel", FALSE AS "isRecheck"
    FROM "ChangePart" p WHERE p."oltId" = ${oltId} AND p.pending > 0 AND EXISTS (
      SELECT FROM "ChangeTarget" t WHERE t."partId" = p.id AND t.status = 'pending' AND t.port IS NOT NULL AND ${isDue()})
    ORDER BY p.pending, p.id LIMIT 1`;
  return choice;
}

function unsettledBy(queue: QueuedChannel[], lineup: ChannelLineup): Slice["unsettled"] {
  const until = queue[0]?.recheckAt;
  if (!until) return null;
  const ofChannels = BitSet.of(queue.flatMap(({ address }) => lineup.at(address)?.key ?? []));
  return { until, keys: BitSet.unionOf([ofChannels, ...queue.map(({ keys }) => BitSet.fromHex(keys))]) };
}

async function pickRecheck(tx: Database, oltId: number): Promise<Choice | undefined> {
  const [choice] = await tx.$queryRaw<Choice[]>`
    SELECT p."changeId"::text, p.id AS "partId", t.address IS NOT NULL AS "isChannel", TRUE AS "isRecheck"
    FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE t."recheckAt" <= ${new Date()} AND t.status <> 'pending' AND p."oltId" = ${oltId} LIMIT 1`;
  return choice;
}

async function loadTargets(tx: Database, { partId, isChannel, isRecheck }: Choice): Promise<Target[]> {
  const due = isRecheck
    ? Prisma.sql`t.status <> 'pending' AND t."recheckAt" <= ${new Date()}`
    : Prisma.sql`t.status = 'pending' AND ${isDue()}`;
  const rows = await tx.$queryRaw<(Omit<Target, "scope"> & { scope: unknown })[]>`
    SELECT t.id::text, COALESCE(onu, 0)::float8 AS onu, COALESCE(port, 0)::float8 AS port,
      COALESCE(address, '') AS address, scope, after, status::text, cause, detail, sent
    FROM "ChangeTarget" t
    WHERE t."partId" = ${partId} AND ${due} AND (t.address IS NOT NULL) = ${isChannel}
    ORDER BY t.id LIMIT ${SLICE_ROWS}`;
  return rows.map((row) => ({ ...row, scope: loadScope(row.scope) }));
}
