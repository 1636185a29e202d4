import { db } from "@/lib/db/client";
import type { DriftKind } from "@/lib/db/generated/client";
import { countObserved, countSold } from "./row-counts";

export interface OltCounts {
  observed: Record<"channels" | "customers" | "interfaces" | "timedEntries", number>;
  /** Customers' rows by kind of drift, and channels' rows of any kind. */
  drift: Record<DriftKind | "channels", number>;
  soldCustomers: number;
  pendingTargets: number;
}

/** A look-up for the counts of the given OLTs. */
export async function countOlts(oltIds: number[]): Promise<(oltId: number) => OltCounts> {
  const where = { oltId: { in: oltIds } };
  const [sold, observed, timedEntries, channelDrift, customerDrift, parts] = await Promise.all([
    countSold(db(), oltIds),
    countObserved(db(), oltIds),
    db().observedTimedEntry.groupBy({ by: "oltId", where, _count: true }),
    db().channelDrift.groupBy({ by: "oltId", where, _count: true }),
    db().customerDrift.groupBy({ by: ["oltId", "kind"], where, _count: true }),
    db().changePart.groupBy({
      by: "oltId",
      where: { ...where, pending: { gt: 0 } },
      _sum: { pending: true },
    }),
  ]);

  return (oltId) => {
    const count = (groups: { oltId: number; _count: number }[]): number =>
      groups.find((group) => group.oltId === oltId)?._count ?? 0;
    const drifting = (kind: DriftKind): number => count(customerDrift.filter((group) => group.kind === kind));
    return {
      observed: {
        ...(observed.get(oltId) ?? { channels: 0, customers: 0, interfaces: 0 }),
        timedEntries: count(timedEntries),
      },
      drift: {
        missing: drifting("missing"),
        extra: drifting("extra"),
        settings: drifting("settings"),
        missingRow: drifting("missingRow"),
        unknownRow: drifting("unknownRow"),
        channels: count(channelDrift),
      },
      soldCustomers: sold.get(oltId) ?? 0,
      pendingTargets: parts.find((part) => part.oltId === oltId)?._sum.pending ?? 0,
    };
  };
}
