import type { CustomerIndex } from "@/lib/mib/row-index";
import type { CustomerFacts } from "../owed";
import type { Attempts } from "./attempts";

/** One customer's row while it is being made right. Reads keep `row` and `links` up to date. */
export interface CustomerJob extends CustomerFacts {
  index: CustomerIndex;
  attempts: Attempts;
  /** False while `row` is still the cache's. */
  isRead: boolean;
  /** Lineup's timed entries that concern this job, and those of them that the row is linked to. */
  entryIds: number[];
  links: Set<number>;
}

export function customerJobFor(
  { onu, port }: CustomerIndex,
  { intent, row, scope, attempts }: CustomerFacts & { attempts: Attempts },
): CustomerJob {
  return {
    intent,
    row,
    scope,
    attempts,
    timedKeys: undefined,
    isRead: false,
    index: { onu, port },
    entryIds: [],
    links: new Set(),
  };
}
