import type { Olt } from "@/lib/db/generated/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { LineupError } from "@/lib/errors";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { Refusal } from "../causes";
import type { RequestFor } from "../request";
import { scopeOf } from "../scope";
import { counted, listed } from "../words";
import { catalogEditsFor, catalogPlanFor, type CatalogEdit } from "./catalog-edits";
import { byOlt } from "./look-up";
import { loadOltStock } from "./olt-stock";
import { placeChannel, type Wish } from "./place-channel";
import { loadOltFacts, type ChannelStep, type Plan, type PlanContext, type PlanPart } from "./plan";
import { turningDownRefusals } from "./preconditions";
import { allCustomersOf, stepsFor, type Revise } from "./select-customers";

type Request = RequestFor<"place-channel" | "import-channels">;

/** Stands for a channel that has no catalogue id yet, and so is held by nobody. */
const NO_ID = 0;

export async function planChannels(context: PlanContext, request: Request): Promise<Plan> {
  const rows = request.action === "import-channels" ? request.rows : [request];
  const edits = await catalogEditsFor(context.tx, request.action, rows);
  const wishes = edits.flatMap(wishesOf);
  const parts = partsFor(context, wishes);
  // A refusal must not leave a channel premium in the catalogue and free on an OLT.
  const isAllOrNothing = request.action !== "import-channels";
  const atItsField = (refusal: Refusal, { name }: Olt): Refusal => {
    const position = rows[0]?.placements?.findIndex(({ olt }) => olt === name) ?? -1;
    const isOfPlacement = position >= 0 && refusal.field !== "premium" && refusal.field !== "address";
    return {
      ...refusal,
      detail: `${name}: ${refusal.detail}`,
      field: isOfPlacement ? `placements.${position}.${refusal.field ?? "olt"}` : refusal.field,
    };
  };
  return {
    summarise: () => summaryOf(request.action, edits),
    catalog: catalogPlanFor(context.tx, edits),
    parts: isAllOrNothing ? turningDownRefusals(parts, atItsField) : parts,
  };
}

function wishesOf({ details, before, after }: CatalogEdit): Wish[] {
  const { placements = [] } = details;
  const named = new Set(placements.map(({ olt }) => olt));
  if (named.size < placements.length)
    throw new LineupError("invalid", `An OLT is listed twice for ${after.address}.`, "placements");
  const flipsPremium = before !== undefined && before.premium !== after.premium;
  const carriers = before?.placements ?? [];
  const implied = flipsPremium
    ? carriers.filter(({ olt }) => !named.has(olt.name)).map(({ olt }) => ({ olt: olt.name }))
    : [];
  // Shared by the channel's wishes, so that the key picked on the first OLT is tried on the next.
  const preferredKeys = carriers.map(({ key }) => key);
  const channel = { ...after, id: before?.id ?? null };
  return [...placements, ...implied].map((placement) => ({
    ...placement,
    channel,
    flipsPremium,
    preferredKeys,
  }));
}

async function* partsFor(context: PlanContext, all: Wish[]): AsyncGenerator<PlanPart> {
  for (const [olt, wishes] of await byOlt(context.tx, all)) {
    const facts = await loadOltFacts(context.tx, olt);
    const customers = await allCustomersOf(context, olt);
    const stock = await loadOltStock(context.tx, facts, customers);
    const channels: ChannelStep[] = [];
    // Keys that were chosen go first, so that none of them is picked for another channel.
    for (const wish of wishes.toSorted((a, b) => Number(a.key === undefined) - Number(b.key === undefined))) {
      const step = placeChannel(wish, facts, stock);
      channels.push(step);
      if (!step.after) continue;
      const { id, address, name } = wish.channel;
      facts.lineup = facts.lineup.withChannels({
        put: [{ id: id ?? NO_ID, address, name, number: null, ...step.after }],
      });
      wish.preferredKeys.push(step.after.key);
    }

    const steps = stepsFor(customers, alongWith(channels, facts.lineup));
    yield { ...facts, channels, customers: steps };
  }
}

/** The customers whose intent or orders are affected by the keys that these channels take. */
function alongWith(channels: ChannelStep[], lineup: ChannelLineup): Revise {
  const taken = BitSet.unionOf(channels.map(({ scope }) => scope.keys));
  const now = new Date();
  const events = [...lineup.schedule.events.values()].filter(
    ({ channelId, closesAt }) => closesAt > now && taken.has(lineup.withId(channelId)?.key ?? FREE_KEY),
  );
  return ({ intent }) => {
    const keys = intent.keptKeys.intersect(taken);
    // An order that came along with a move can be armed now that its channel is here.
    const ordered = BitSet.of(
      events.filter(({ id }) => intent.eventIds.includes(id)).map(({ channelId }) => channelId),
    );
    if (keys.isEmpty && ordered.isEmpty) return null;
    return {
      scope: scopeOf({ keys, channels: ordered }),
      after: { ...intent, keptKeys: intent.keptKeys.minus(keys) },
      notes: keys.isEmpty ? [] : ["A key that had no channel is cleared before a channel takes it."],
    };
  };
}

function summaryOf(action: Request["action"], edits: CatalogEdit[]): string {
  const [edit] = edits;
  if (edit && action === "import-channels" && edits.every(isFirstNaming))
    return `Name ${counted(edits.length, "channel")}`;
  if (action === "import-channels" || !edit) return `Import ${counted(edits.length, "channel")}`;
  const { details, before, after } = edit;
  const { placements = [] } = details;
  const where = listed(placements.map(({ olt }) => ({ name: olt })));
  if (action === "place-channel")
    return placements.length > 0 ? `Place ${after.name} on ${where}` : `Add ${after.name} to the catalogue`;
  if (before?.premium !== after.premium) return `Make ${after.name} ${after.premium ? "premium" : "free"}`;
  const [{ adminState } = { adminState: undefined }] = placements;
  const isOnlyState = placements.every(
    (one) =>
      one.adminState === adminState && (one.key ?? one.networkPort ?? one.vpi ?? one.vci) === undefined,
  );
  const verb =
    adminState && isOnlyState
      ? { locked: "Lock", unlocked: "Unlock", shuttingDown: "Shut down" }[adminState]
      : "Edit";
  return `${verb} ${after.name}${placements.length > 0 ? ` on ${where}` : ""}`;
}

function isFirstNaming({ details, before, after }: CatalogEdit): boolean {
  const isUnnamed = before?.name === after.address;
  return isUnnamed && after.name !== after.address && after.premium === before.premium && !details.placements;
}
