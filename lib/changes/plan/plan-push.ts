import { loadWantedCustomers } from "@/lib/entitlements/load-customers";
import { BitSet } from "@/lib/mib/bit-set";
import type { Refusal } from "../causes";
import type { RequestFor } from "../request";
import { scopeOf, type Scope } from "../scope";
import { loadOltFacts, type Plan, type PlanContext, type PlanPart } from "./plan";
import { refuseIfMisadopted, repairChannel } from "./plan-repair";
import { stepFor } from "./select-customers";
import { selectDrift, type CustomerDrift } from "./select-drift";

const NOT_OURS: Refusal = {
  cause: "conflict",
  detail: "Lineup never destroys a row that it does not know. Adopt the row, and then remove it.",
};

/** Like a repair, but of just the differences that were selected. */
export function planPush(context: PlanContext, request: RequestFor<"push-drift">): Plan {
  async function* parts(): AsyncGenerator<PlanPart> {
    for await (const drift of selectDrift(context.tx, request)) {
      refuseIfMisadopted(drift.olt);
      const facts = await loadOltFacts(context.tx, drift.olt);
      const known = await loadWantedCustomers(context.tx, {
        oltId: drift.olt.id,
        indexes: [...drift.customers.values()],
      });
      const unknown = { before: null, after: null, scope: scopeOf({}), refusal: NOT_OURS };
      yield {
        ...facts,
        channels: drift.channels.map(({ address }) => {
          const channel = facts.lineup.at(address);
          return channel ? repairChannel(channel) : { address, ...unknown };
        }),
        customers: [...drift.customers].map(([instance, row]) => {
          const customer = known.get(instance);
          return customer
            ? stepFor(customer, { scope: scopeFor(row) })
            : { customerId: null, onu: row.onu, port: row.port, ...unknown };
        }),
      };
    }
  }
  return { summarise: (reached) => `Push Lineup's state for ${reached}`, parts: parts() };
}

function scopeFor({ kinds: { missing, extra, settings, missingRow } }: CustomerDrift): Scope {
  return scopeOf({
    everything: missingRow !== undefined,
    keys: (missing?.keys ?? BitSet.empty).union(extra?.keys ?? BitSet.empty),
    fields: settings?.fields.map(({ field }) => field) ?? [],
  });
}
