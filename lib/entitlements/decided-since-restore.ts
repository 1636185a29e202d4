import { REPAIRS } from "@/lib/changes/follow-ups";
import { keysInScope, loadScope, type Field } from "@/lib/changes/scope";
import { atIndexes, type CustomerRows } from "@/lib/db/at-indexes";
import type { Database } from "@/lib/db/client";
import { Prisma, type Olt } from "@/lib/db/generated/client";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import type { ChannelLineup } from "./channel-lineup";
import type { Drift } from "./drift";

// A pending target usually hides its row's drift. While an OLT is held after a restore, that would hide
// just what has to be reviewed. Then only what somebody has decided since the restore is left out.

function isDecidedSince(restoredAt: Date): Prisma.Sql {
  return Prisma.sql`p."changeId" IN (
    SELECT id FROM "Change"
    WHERE status = 'running' AND COALESCE("runAt", "createdAt") > ${restoredAt} AND action <> ALL(${REPAIRS}::text[]))`;
}

/** Whether the pending target `t` of the part `p` keeps its whole row from being judged or adopted. */
export function hidesItsRow({ restoredAt }: Pick<Olt, "restoredAt">): Prisma.Sql {
  if (restoredAt === null) return Prisma.sql`TRUE`;
  return Prisma.sql`${isDecidedSince(restoredAt)} AND (t.address IS NOT NULL OR t.scope->>'row' IS NOT NULL)`;
}

/** Gives a function that takes out of a customer's drift what pending changes have decided since the restore. */
export async function loadUndecided(
  tx: Database,
  { olt, rows, lineup }: { olt: Olt; rows: CustomerRows; lineup: ChannelLineup },
): Promise<(instance: string, drift: Drift[]) => Drift[]> {
  if (olt.restoredAt === null) return (_, drift) => drift;
  const targets = await tx.$queryRaw<(CustomerIndex & { scope: unknown })[]>`
    SELECT onu::float8, port::float8, t.scope FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE t.status = 'pending' AND address IS NULL AND ${atIndexes(rows)} AND ${isDecidedSince(olt.restoredAt)}`;
  const decided = new Map<string, { keys: BitSet; fields: Field[] }>();
  for (const target of targets) {
    const scope = { ...loadScope(target.scope), everything: false };
    const { keys = BitSet.empty, fields = [] } = decided.get(customerInstance(target)) ?? {};
    decided.set(customerInstance(target), {
      keys: keys.union(keysInScope(scope, lineup)),
      fields: [...fields, ...scope.fields],
    });
  }

  return (instance, found) => {
    const named = decided.get(instance);
    if (!named) return found;
    return found.flatMap((drift) => {
      if (drift.kind === "missingRow" || drift.kind === "unknownRow") return [drift];
      const keys = drift.keys.minus(named.keys);
      const fields = drift.fields.filter(({ field }) => !named.fields.includes(field));
      return keys.isEmpty && fields.length === 0 ? [] : [{ ...drift, keys, fields }];
    });
  };
}
