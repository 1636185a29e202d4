import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { loadWantedCustomers, type WantedCustomer } from "@/lib/entitlements/load-customers";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { heldChannels } from "@/lib/entitlements/wanted";
import { LineupError } from "@/lib/errors";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance } from "@/lib/mib/row-index";
import type { RequestFor } from "../request";
import { scopeOf } from "../scope";
import { describePlace, type CustomerPlace } from "../selection";
import { counted, inMbps, listed } from "../words";
import { loadLineRates, NO_ROW_STATUS, supportedSettings } from "./customer-settings";
import { byOlt } from "./look-up";
import {
  loadOltFacts,
  type CustomerStep,
  type OltFacts,
  type Plan,
  type PlanContext,
  type PlanPart,
} from "./plan";
import { refusalUnlessAdopted, turnDown } from "./preconditions";
import { newCustomer } from "./put-customer";
import { selectCustomers, stepFor } from "./select-customers";
import { loadUnknownRows } from "./unknown-rows";

const scope = scopeOf({ row: true });

interface Mover extends WantedCustomer {
  olt: Olt;
  /** The premium channels that they hold where they are now. */
  held: { id: number; name: string }[];
}

/** A move is a new row with all that the customer bought, and the end of the old one. */
export async function planMoves(
  context: PlanContext,
  { moves }: RequestFor<"move-customers">,
): Promise<Plan> {
  refuseRepeats(moves);
  const movers = await loadMovers(
    context,
    moves.map(({ from }) => from),
  );
  const arrivals = new Map(moves.map(({ from, to }) => [describePlace(to), movers.get(describePlace(from))]));
  const places = new Map(
    moves.flatMap(({ from, to }) => [from, to]).map((place) => [describePlace(place), place]),
  );

  const parts: PlanPart[] = [];
  for (const [olt, here] of await byOlt(context.tx, [...places.values()])) {
    const facts = await loadOltFacts(context.tx, olt);
    const refusal =
      refusalUnlessAdopted(olt) ?? (facts.features.customerRowStatus ? undefined : NO_ROW_STATUS);
    if (refusal) turnDown({ ...refusal, detail: `${olt.name}: ${refusal.detail}` });
    await refuseIfTaken(
      context.tx,
      facts,
      here.filter((place) => !movers.has(describePlace(place))),
    );
    const rates = await loadLineRates(context.tx, olt.id);
    const steps = here.flatMap((place) => {
      const [arriving, leaving] = [arrivals.get(describePlace(place)), movers.get(describePlace(place))];
      if (arriving) return [arrive(arriving, place, facts, rates.get(place.port))];
      return leaving ? [stepFor(leaving, { after: null, scope })] : [];
    });
    parts.push({ ...facts, customers: steps });
  }

  const [only] = moves.length === 1 ? moves : [];
  const who = only && (movers.get(describePlace(only.from))?.intent.name ?? describePlace(only.from));
  const summary = only
    ? `Move ${who ?? ""} to ${describePlace(only.to)}`
    : `Move ${counted(moves.length, "customer")}`;
  return { summarise: () => summary, parts };
}

function arrive(
  mover: Mover,
  { onu, port }: CustomerPlace,
  facts: OltFacts,
  lineKbps = Infinity,
): CustomerStep {
  const { intent, held } = mover;
  if ((intent.adminState ?? "unlocked") !== "unlocked" && !facts.features.customerAdminStatus) {
    turnDown({
      cause: "unsupported",
      detail: `${facts.olt.name} cannot lock customers, and this one is locked.`,
      field: "olt",
    });
  }
  const usual = newCustomer(facts, lineKbps === Infinity ? undefined : lineKbps);
  const isCapped = (intent.maxKbps ?? 0) > lineKbps;
  const settings = {
    maxKbps: isCapped ? lineKbps : (intent.maxKbps ?? usual.maxKbps),
    maxStreams: intent.maxStreams ?? usual.maxStreams,
    adminState: intent.adminState ?? usual.adminState,
  };
  // A key means nothing on another OLT.
  const keptKeys = mover.olt.id === facts.olt.id ? intent.keptKeys : BitSet.empty;
  const absent = held.filter(({ id }) => !facts.lineup.withId(id));
  const notes = [
    ...(isCapped ? [`The bandwidth comes down to the new line's rate of ${inMbps(lineKbps)}.`] : []),
    ...(absent.length > 0
      ? [`This OLT does not carry ${listed(absent)}. The customer keeps the right for when it does.`]
      : []),
  ];
  const after = { ...intent, ...supportedSettings(settings, facts.features), keptKeys };
  return { customerId: mover.id, onu, port, before: null, after, scope, notes };
}

/** By place. */
async function loadMovers(context: PlanContext, places: CustomerPlace[]): Promise<Map<string, Mover>> {
  const movers = new Map<string, Mover>();
  for await (const { olt, customers } of selectCustomers(context, { customers: places })) {
    const lineup = await loadLineup(context.tx, olt.id);
    for (const customer of customers) {
      const held = heldChannels(customer.intent, lineup)
        .toArray()
        .flatMap((id) => lineup.withId(id) ?? []);
      movers.set(describePlace({ ...customer, olt: olt.name }), { ...customer, olt, held });
    }
  }
  return movers;
}

async function refuseIfTaken(tx: Database, facts: OltFacts, places: CustomerPlace[]): Promise<void> {
  const known = await loadWantedCustomers(tx, { oltId: facts.olt.id, indexes: places });
  const unknown = await loadUnknownRows(tx, facts);
  for (const place of places) {
    const where = describePlace(place);
    if (known.has(customerInstance(place)))
      throw new LineupError("conflict", `There is a customer at ${where} already.`, "port");
    if (!unknown.has(customerInstance(place))) continue;
    throw new LineupError(
      "conflict",
      `The OLT has a row at ${where} that Lineup does not know. Adopt it and remove it first.`,
      "port",
    );
  }
}

function refuseRepeats(moves: RequestFor<"move-customers">["moves"]): void {
  if (moves.some(({ from, to }) => describePlace(from) === describePlace(to))) {
    throw new LineupError("invalid", "The customer is at that port already.", "port");
  }
  for (const end of ["from", "to"] as const) {
    if (new Set(moves.map((move) => describePlace(move[end]))).size === moves.length) continue;
    throw new LineupError("invalid", `Two moves have the same "${end}".`, "moves");
  }
}
