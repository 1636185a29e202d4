import { db, type Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import type { TargetStatus } from "@/lib/db/generated/enums";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadWantedCustomers, type WantedCustomer } from "@/lib/entitlements/load-customers";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { loadObservedCustomers } from "@/lib/entitlements/observed";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { writeHoldOf } from "@/lib/inventory/write-hold";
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

const IS_DUE = Prisma.sql`(t."recheckAt" IS NULL OR t."recheckAt" <= now())`;

/** Null when nothing is due, or the OLT's writes are held. */
export function nextSlice(visit: OltVisit): Promise<Slice | null> {
  return db().$transaction(
    async (tx) => {
      const oltId = visit.olt.id;
      const choice = (await pickPending(tx, oltId)) ?? (await pickRecheck(tx, oltId));
      if (!choice || !(await visit.reload(tx)) || writeHoldOf(visit.olt)) return null;
      const targets = await loadTargets(tx, choice);
      if (targets.length === 0) return null;
      const rows = { oltId, indexes: choice.isChannel ? undefined : targets };
      return {
        kind: choice.isChannel ? "channels" : "customers",
        changeId: choice.changeId,
        partId: choice.partId,
        targets,
        lineup: await loadLineup(tx, oltId),
        wanted: await loadWantedCustomers(tx, rows),
        cached: choice.isChannel ? new Map() : await loadObservedCustomers(tx, rows),
      };
    },
    { isolationLevel: "RepeatableRead" },
  );
}

/**
 * Channels go first and in order, due or not, because customers' keys depend on them. Among customers
 * order cannot matter, since each write is towards the latest intent, so the smallest change goes first.
 */
async function pickPending(tx: Database, oltId: number): Promise<Choice | undefined> {
  const [choice] = await tx.$queryRaw<Choice[]>`
    SELECT p."changeId"::text, p.id AS "partId", first."isChannel", FALSE AS "isRecheck"
    FROM "ChangePart" p, LATERAL (
      SELECT t.address IS NOT NULL AS "isChannel" FROM "ChangeTarget" t
      WHERE t."partId" = p.id AND t.status = 'pending' AND (t.address IS NOT NULL OR ${IS_DUE})
      ORDER BY t.id LIMIT 1) first
    WHERE p."oltId" = ${oltId} AND p.pending > 0
    ORDER BY CASE WHEN first."isChannel" THEN 0 ELSE p.pending END, p.id LIMIT 1`;
  return choice;
}

async function pickRecheck(tx: Database, oltId: number): Promise<Choice | undefined> {
  const [choice] = await tx.$queryRaw<Choice[]>`
    SELECT p."changeId"::text, p.id AS "partId", t.address IS NOT NULL AS "isChannel", TRUE AS "isRecheck"
    FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE t."recheckAt" <= now() AND t.status <> 'pending' AND p."oltId" = ${oltId} LIMIT 1`;
  return choice;
}

async function loadTargets(tx: Database, { partId, isChannel, isRecheck }: Choice): Promise<Target[]> {
  const due = isRecheck
    ? Prisma.sql`t.status <> 'pending' AND t."recheckAt" <= now()`
    : Prisma.sql`t.status = 'pending' AND ${IS_DUE}`;
  const rows = await tx.$queryRaw<(Omit<Target, "scope"> & { scope: unknown })[]>`
    SELECT t.id::text, COALESCE(onu, 0)::float8 AS onu, COALESCE(port, 0)::float8 AS port,
      COALESCE(address, '') AS address, scope, after, status::text, cause, detail, sent
    FROM "ChangeTarget" t
    WHERE t."partId" = ${partId} AND ${due} AND (t.address IS NOT NULL) = ${isChannel}
    ORDER BY t.id LIMIT ${SLICE_ROWS}`;
  return rows.map((row) => ({ ...row, scope: loadScope(row.scope) }));
}
