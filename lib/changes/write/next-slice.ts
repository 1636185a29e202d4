import { db, type Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import type { TargetStatus } from "@/lib/db/generated/enums";
import { selectRows } from "@/lib/db/select-rows";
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
import { chooseWork, isDue, type Choice, type QueuedChannel } from "./choose-work";
import { FIRST_SLICE_ROWS } from "./slice-size";

/** A change to this many rows of one OLT is written in the way that takes the fewest requests. */
const BULK_ROWS = 1000;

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
  isBulk: boolean;
  /** The claims made for its targets so far. */
  claimIds: string[];
  lineup: ChannelLineup;
  /** The keys of channels whose own targets are waiting, and when those are next due. */
  unsettled: { keys: BitSet; until: Date } | null;
  /** By instance: the targets' customers, or all of the OLT's for a slice of channels. */
  wanted: Map<string, WantedCustomer>;
  cached: Map<string, CustomerRow>;
}

/**
 * Null when nothing is due, or the OLT's writes are held. With `follows`, whose verdicts are still
 * being stored, it is also null unless the same change is next and has targets beyond those.
 */
export async function nextSlice(
  visit: OltVisit,
  { rows: limit, follows }: { rows: number; follows?: Slice },
): Promise<Slice | null> {
  const oltId = visit.olt.id;
  return db().$transaction(
    async (tx) => {
      const { choice, queue } = await chooseWork(tx, oltId);
      if (!choice || (follows && (choice.partId !== follows.partId || choice.isChannel || choice.isRecheck)))
        return null;
      if (!(await visit.reload(tx)) || writeHoldOf(visit.olt)) return null;
      const afterId = follows?.targets.at(-1)?.id ?? "0";
      const targets = await loadTargets(tx, choice, {
        afterId,
        limit: choice.isChannel ? FIRST_SLICE_ROWS : limit,
      });
      if (targets.length === 0) return null;
      const rows = { oltId, indexes: choice.isChannel ? undefined : targets };
      const lineup = await loadLineup(tx, oltId);
      return {
        kind: choice.isChannel ? "channels" : "customers",
        changeId: choice.changeId,
        partId: choice.partId,
        targets,
        isBulk: choice.size >= BULK_ROWS && !choice.isRecheck,
        claimIds: [],
        lineup,
        unsettled: unsettledBy(queue, lineup),
        wanted: await loadWantedCustomers(tx, rows),
        cached: choice.isChannel ? new Map() : await loadObservedCustomers(tx, rows),
      };
    },
    { isolationLevel: "RepeatableRead" },
  );
}

function unsettledBy(queue: QueuedChannel[], lineup: ChannelLineup): Slice["unsettled"] {
  const until = queue[0]?.recheckAt;
  if (!until) return null;
  const ofChannels = BitSet.of(queue.flatMap(({ address }) => lineup.at(address)?.key ?? []));
  return { until, keys: BitSet.unionOf([ofChannels, ...queue.map(({ keys }) => keys)]) };
}

async function loadTargets(
  tx: Database,
  { partId, isChannel, isRecheck }: Choice,
  { afterId, limit }: { afterId: string; limit: number },
): Promise<Target[]> {
  const due = isRecheck
    ? Prisma.sql`t.status <> 'pending' AND t."recheckAt" <= ${new Date()}`
    : Prisma.sql`t.status = 'pending' AND ${isDue()}`;
  const rows = await selectRows<Omit<Target, "scope"> & { scope: string }>(
    tx,
    Prisma.sql`
      SELECT id::text, COALESCE(onu, 0) AS onu, COALESCE(port, 0) AS port, COALESCE(address, '') AS address,
        scope::text, after, status, cause, detail, sent
      FROM (
        SELECT * FROM "ChangeTarget" t
        WHERE t."partId" = ${partId} AND t.id > ${afterId}::bigint AND ${due}
          AND t.address IS ${Prisma.raw(isChannel ? "NOT NULL" : "NULL")}
        ORDER BY t.id LIMIT ${limit}) t`,
  );
  // Targets that name the same share one scope, so that what follows from it is worked out once.
  const scopes = new Map<string, Scope>();
  return rows.map((row) => {
    const scope = scopes.get(row.scope) ?? loadScope(JSON.parse(row.scope));
    scopes.set(row.scope, scope);
    return { ...row, scope };
  });
}
