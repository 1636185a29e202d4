import { customerWhere } from "@/lib/customers/filter";
import { Prisma, type Olt } from "@/lib/db/generated/client";
import type { CarriedChannel } from "@/lib/entitlements/channel-lineup";
import { queryCustomers } from "@/lib/entitlements/load-customers";
import { LineupError } from "@/lib/errors";
import { findOlt } from "@/lib/inventory/find-olt";
import { isMisadopted } from "@/lib/inventory/write-hold";
import { failedOrdersOn } from "@/lib/ppv/ledger";
import type { RequestFor } from "../request";
import { scopeOf } from "../scope";
import { loadOltFacts, type ChannelStep, type Plan, type PlanContext } from "./plan";
import { stepFor, type SelectionChange } from "./select-customers";

// A repair alters no intent, and names only rows that Lineup knows, so it never destroys one.
const scope = scopeOf({ everything: true });

export const REPAIR: SelectionChange = {
  summarise: (reached) => `Repair ${reached}`,
  reviser: ({ olt }) => {
    refuseIfMisadopted(olt);
    return () => ({ scope });
  },
};

/** Without `driftOnly` every row is read afresh, since the OLT may have lost more than the cache knows. */
export async function planOltRepair({ tx }: PlanContext, request: RequestFor<"repair-olt">): Promise<Plan> {
  const olt = await findOlt(tx, request.olt);
  refuseIfMisadopted(olt);
  const facts = await loadOltFacts(tx, olt);
  const isAmiss = Prisma.sql`(${await customerWhere(tx, { drift: "any" })} OR c.id IN (${failedOrdersOn(olt.id)}))`;
  const where = Prisma.sql`c."oltId" = ${olt.id} AND ${request.driftOnly ? isAmiss : Prisma.sql`TRUE`}`;
  const customers = await queryCustomers(tx, { where });
  const drifted = await tx.channelDrift.findMany({ where: { oltId: olt.id }, select: { address: true } });
  const channels = request.driftOnly
    ? drifted.flatMap(({ address }) => facts.lineup.at(address) ?? [])
    : facts.lineup.channels;
  const verb = olt.configurationLostAt ? "Rebuild" : "Repair";
  return {
    summarise: () => `${request.driftOnly ? "Mend the drift on" : verb} ${olt.name}`,
    parts: [
      {
        ...facts,
        channels: channels.map(repairChannel),
        customers: customers.map((customer) => stepFor(customer, { scope })),
      },
    ],
  };
}

export function repairChannel(channel: CarriedChannel): ChannelStep {
  return { address: channel.address, before: channel, after: channel, scope };
}

export function refuseIfMisadopted(olt: Olt): void {
  if (!isMisadopted(olt)) return;
  throw new LineupError(
    "conflict",
    `${olt.name} was adopted with another bit order, so a repair would push the wrong channels. Adopt it again first.`,
  );
}
