import { atIndexes } from "@/lib/db/at-indexes";
import type { Olt } from "@/lib/db/generated/client";
import { byInstance, queryCustomers } from "@/lib/entitlements/load-customers";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { LineupError } from "@/lib/errors";
import { customerInstance } from "@/lib/mib/row-index";
import type { RequestFor } from "../request";
import type { CustomerDetails } from "../requests/customer-requests";
import { describePlace } from "../selection";
import { loadLineRates, NO_ROW_STATUS } from "./customer-settings";
import type { Goods } from "./entitle";
import { byOlt, lookUpChannels, lookUpPackages } from "./look-up";
import {
  loadOltFacts,
  type CustomerStep,
  type OltFacts,
  type Plan,
  type PlanContext,
  type PlanPart,
} from "./plan";
import { refusalUnlessAdopted, turningDownRefusals } from "./preconditions";
import { newCustomer, putCustomer, type Put } from "./put-customer";
import { refused, stepFor, type Revision } from "./select-customers";
import { loadUnknownRows } from "./unknown-rows";

type Request = RequestFor<"add-customer" | "import-customers">;

const VERBS = { "add-customer": "Add", "edit-customer": "Edit", "import-customers": "Import" };

/** Adding, editing and importing differ only in whether a customer may, or must, exist already. */
export function planCustomers(context: PlanContext, request: Request): Plan {
  const parts = partsFor(context, request);
  return {
    summarise: (reached) => `${VERBS[request.action]} ${reached}`,
    parts: request.action === "import-customers" ? parts : turningDownRefusals(parts),
  };
}

async function* partsFor(context: PlanContext, request: Request): AsyncGenerator<PlanPart> {
  const rows = request.action === "import-customers" ? request.rows : [request];
  const goodsOf = await lookUpGoods(context, rows);
  for (const [olt, details] of await byOlt(context.tx, rows))
    yield partFor(context, { request, olt, details, goodsOf });
}

async function partFor(
  { tx, willRecord }: PlanContext,
  options: {
    request: Request;
    olt: Olt;
    details: CustomerDetails[];
    goodsOf: (row: CustomerDetails) => Goods;
  },
): Promise<PlanPart> {
  const { request, olt, details, goodsOf } = options;
  refuseRepeats(details);
  const facts = await loadOltFacts(tx, olt);
  const where = atIndexes({ oltId: olt.id, indexes: details });
  const known = byInstance(await queryCustomers(tx, { where, lock: willRecord }));
  const unknown = await loadUnknownRows(tx, facts);
  const rates = await loadLineRates(tx, olt.id);
  const exact = request.action === "import-customers" && request.exact === true;

  const customers = details.map((row): CustomerStep => {
    const put = { details: row, goods: goodsOf(row), exact, lineKbps: rates.get(row.port) };
    const customer = known.get(customerInstance(row));
    if (customer && request.action === "add-customer") {
      throw new LineupError("conflict", `There is a customer at ${describePlace(row)} already.`, "port");
    }
    if (customer) return stepFor(customer, putCustomer(customer.intent, put, facts));
    if (request.action === "edit-customer") {
      throw new LineupError("not-found", `Lineup has no customer at ${describePlace(row)}.`, "port");
    }
    const revision = addCustomer(put, facts, unknown.get(customerInstance(row)));
    return { customerId: null, onu: row.onu, port: row.port, before: null, after: null, ...revision };
  });
  return { ...facts, customers };
}

/** A row that the OLT already has may be somebody's who pays, so it keeps what it holds. */
function addCustomer(put: Put, facts: OltFacts, existing: CustomerIntent | undefined): Revision {
  const refusal =
    refusalUnlessAdopted(facts.olt) ??
    (existing || facts.features.customerRowStatus ? undefined : NO_ROW_STATUS);
  if (refusal) return refused(refusal);
  const revision = putCustomer(existing ?? newCustomer(facts, put.lineKbps), put, facts);
  if (revision.refusal) return revision;
  if (!existing) return { ...revision, scope: { ...revision.scope, row: true } };
  return {
    ...revision,
    scope: { ...revision.scope, everything: true },
    notes: ["The OLT has a row at this port already. The customer takes it over, with what it holds."],
  };
}

function refuseRepeats(rows: CustomerDetails[]): void {
  const seen = new Set<string>();
  for (const row of rows) {
    if (seen.has(customerInstance(row)))
      throw new LineupError("invalid", `${describePlace(row)} is listed twice.`, "rows");
    seen.add(customerInstance(row));
  }
}

async function lookUpGoods(
  { tx }: PlanContext,
  rows: CustomerDetails[],
): Promise<(row: CustomerDetails) => Goods> {
  const [addresses, names] = [new Set<string>(), new Set<string>()];
  for (const { channels = [], packages = [] } of rows) {
    for (const address of channels) addresses.add(address);
    for (const name of packages) names.add(name);
  }
  const channels = new Map((await lookUpChannels(tx, [...addresses])).map((one) => [one.address, one]));
  const packages = new Map((await lookUpPackages(tx, [...names])).map(({ name, id }) => [name, id]));
  return (row) => ({
    channels: (row.channels ?? []).flatMap((address) => channels.get(address) ?? []),
    packageIds: (row.packages ?? []).flatMap((name) => packages.get(name) ?? []),
  });
}
