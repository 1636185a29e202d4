import { customerWhere } from "@/lib/customers/filter";
import { atIndexes } from "@/lib/db/at-indexes";
import { Prisma, type Olt } from "@/lib/db/generated/client";
import { byInstance, queryCustomers, type WantedCustomer } from "@/lib/entitlements/load-customers";
import { LineupError } from "@/lib/errors";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import type { Refusal } from "../causes";
import { scopeOf } from "../scope";
import type { CustomerPlace, Selection } from "../selection";
import { byOlt } from "./look-up";
import {
  loadOltFacts,
  type CustomerStep,
  type OltFacts,
  type Plan,
  type PlanContext,
  type PlanPart,
} from "./plan";

/** What a planner decides for one customer. Leaving out `after` leaves the intent as it is. */
export type Revision = Pick<CustomerStep, "scope" | "refusal" | "notes"> &
  Partial<Pick<CustomerStep, "after">>;

/** Called once for each OLT, so that what is the same for all its customers is worked out once. */
export type Reviser = (facts: OltFacts) => Revise | Promise<Revise>;
/** Null leaves the customer out of the change. */
export type Revise = (customer: WantedCustomer) => Revision | null;

/** A kind of change that does the same to each customer of a selection. */
export interface SelectionChange {
  summarise: Plan["summarise"];
  reviser: Reviser;
}

export function refused(refusal: Refusal): Revision {
  return { scope: scopeOf({}), refusal };
}

/** The parts of a plan that applies one pure revision to every selected customer. */
export async function* reviseSelection(
  context: PlanContext,
  selection: Selection,
  reviser: Reviser,
): AsyncGenerator<PlanPart> {
  for await (const { olt, customers, gone = [] } of selectCustomers(context, selection)) {
    const facts = await loadOltFacts(context.tx, olt);
    const steps = [...stepsFor(customers, await reviser(facts)), ...gone.map(stepForGone)];
    if (steps.length > 0) yield { ...facts, customers: steps };
  }
}

export function stepsFor(customers: WantedCustomer[], revise: Revise): CustomerStep[] {
  return customers.flatMap((customer) => {
    const revision = revise(customer);
    return revision ? [stepFor(customer, revision)] : [];
  });
}

function stepForGone({ onu, port }: CustomerIndex): CustomerStep {
  const refusal = {
    cause: "conflict",
    detail: "The customer had been moved or removed by the time this change started.",
  } as const;
  return { customerId: null, onu, port, before: null, after: null, ...refused(refusal) };
}

export function stepFor({ id, onu, port, intent }: WantedCustomer, revision: Revision): CustomerStep {
  return { customerId: id, onu, port, before: intent, after: intent, ...revision };
}

interface Selected {
  olt: Olt;
  customers: WantedCustomer[];
  /** Those who were listed and are no longer there. */
  gone?: CustomerIndex[];
}

export async function* selectCustomers(context: PlanContext, selection: Selection): AsyncGenerator<Selected> {
  const leftOut = new Set(selection.except?.map((place) => `${place.olt} ${customerInstance(place)}`));
  const groups = selection.customers
    ? selectListed(context, selection.customers)
    : selectFiltered(context, selection);
  for await (const { olt, customers: all, gone } of groups) {
    const customers =
      leftOut.size === 0
        ? all
        : all.filter((customer) => !leftOut.has(`${olt.name} ${customerInstance(customer)}`));
    if (customers.length > 0 || gone?.length) yield { olt, customers, gone };
  }
}

async function* selectListed(
  { tx, willRecord, isUnattended }: PlanContext,
  places: CustomerPlace[],
): AsyncGenerator<Selected> {
  for (const [olt, indexes] of await byOlt(tx, places)) {
    const customers = await queryCustomers(tx, {
      where: atIndexes({ oltId: olt.id, indexes }),
      lock: willRecord,
    });
    const found = byInstance(customers);
    const gone = [...byInstance(indexes).values()].filter((index) => !found.has(customerInstance(index)));
    const [unknown] = gone;
    if (unknown && !isUnattended) {
      const message = `Lineup has no customer at ONU ${unknown.onu}, port ${unknown.port} on ${olt.name}.`;
      throw new LineupError("invalid", message, "customers");
    }
    yield { olt, customers, gone };
  }
}

async function* selectFiltered(context: PlanContext, { filter = {} }: Selection): AsyncGenerator<Selected> {
  yield* selectWhere(context, {
    where: await customerWhere(context.tx, filter),
    olts: filter.olt === undefined ? undefined : [filter.olt],
  });
}

/** Those that `where` (over the alias `c`) finds on each OLT, or on those named. */
export async function* selectWhere(
  { tx, willRecord }: PlanContext,
  options: { where: Prisma.Sql; olts?: string[] },
): AsyncGenerator<Selected> {
  for (const olt of await tx.olt.findMany({
    where: { name: { in: options.olts } },
    orderBy: { id: "asc" },
  })) {
    const where = Prisma.sql`c."oltId" = ${olt.id} AND ${options.where}`;
    yield { olt, customers: await queryCustomers(tx, { where, lock: willRecord }) };
  }
}

/** All of one OLT's customers. */
export function allCustomersOf({ tx, willRecord }: PlanContext, olt: Olt): Promise<WantedCustomer[]> {
  return queryCustomers(tx, { where: atIndexes({ oltId: olt.id }), lock: willRecord });
}
