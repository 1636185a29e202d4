import { Prisma } from "@/lib/db/generated/client";
import { EVENT_AFTERLIFE_MS } from "@/lib/entitlements/schedule";
import { standingKeys } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { auditedEvent, eventTimesOf, refusePastStop } from "@/lib/ppv/event-times";
import { findEvent, findLiveEvent, type LiveEvent } from "@/lib/ppv/find-event";
import { reopenOrders } from "@/lib/ppv/ledger";
import type { RequestFor } from "../request";
import { scopeOf, type Scope } from "../scope";
import { lookUpOlts } from "./look-up";
import { loadOltFacts, type OltFacts, type Plan, type PlanContext, type PlanPart } from "./plan";
import { refused, selectWhere, stepsFor, type Revise, type SelectionChange } from "./select-customers";

export async function orderChange(
  { tx }: PlanContext,
  request: RequestFor<"order">,
): Promise<SelectionChange> {
  const event = await findLiveEvent(tx, request.event);
  return request.action === "order"
    ? {
        summarise: (reached) => `Order ${event.title} for ${reached}`,
        reviser: (facts) => order(event, facts),
      }
    : {
        summarise: (reached) => `Cancel the order of ${event.title} for ${reached}`,
        reviser: (facts) => cancelOrder(event, facts),
      };
}

function order(event: LiveEvent, { lineup, features }: OltFacts): Revise {
  const key = lineup.withId(event.channelId)?.key;
  if (key === undefined || key === FREE_KEY) {
    const detail =
      key === undefined
        ? `This OLT does not carry ${event.channelName}.`
        : `${event.channelName} is free on this OLT.`;
    return () => refused({ cause: "not-carried", detail });
  }
  const scope = scopeFor(event, { eventIds: [event.id] });
  const timing = features.timedEntitlements
    ? []
    : [
        "This OLT has no timed tables. Lineup will open and close the channel itself, and must be running then.",
      ];
  return ({ intent }) => ({
    scope,
    after: { ...intent, eventIds: [...new Set([...intent.eventIds, event.id])].sort((a, b) => a - b) },
    notes: [
      ...(standingKeys(intent, lineup).has(key)
        ? ["Holds the channel anyway, so the order needs no timed link."]
        : timing),
      ...((intent.adminState ?? "unlocked") === "unlocked"
        ? []
        : ["Is locked, and cannot watch until unlocked."]),
    ],
  });
}

function cancelOrder(event: LiveEvent, { lineup }: OltFacts): Revise {
  const scope = scopeFor(event, { eventIds: [event.id] });
  const key = lineup.withId(event.channelId)?.key ?? FREE_KEY;
  return ({ intent }) => ({
    scope,
    after: { ...intent, eventIds: intent.eventIds.filter((id) => id !== event.id) },
    notes: standingKeys(intent, lineup).has(key) ? ["Holds the channel anyway, and keeps it."] : [],
  });
}

export async function planEventEdit(context: PlanContext, request: RequestFor<"edit-event">): Promise<Plan> {
  const { tx } = context;
  const before = await findLiveEvent(tx, request.event, EVENT_AFTERLIFE_MS);
  const { title = before.title, timeZone = before.timeZone } = request;
  const times = eventTimesOf({
    start: request.start ?? before.start.toISOString(),
    stop: request.stop ?? before.stop.toISOString(),
    leadInMinutes: request.leadInMinutes ?? before.leadInMinutes,
    overrunMinutes: request.overrunMinutes ?? before.overrunMinutes,
  });
  const isMoved = (edge: "stop" | "opensAt" | "closesAt"): boolean =>
    times[edge].getTime() !== before[edge].getTime();
  const isRetimed = isMoved("opensAt") || isMoved("closesAt");
  if (isRetimed || isMoved("stop")) refusePastStop(isMoved("stop") ? times.stop : times.closesAt);

  const after = { ...before, title, timeZone, ...times };
  const now = new Date();
  const scope = scopeFor(before, { retimed: true });
  const verb = !isRetimed
    ? "Edit"
    : !isMoved("opensAt") && after.closesAt > before.closesAt
      ? "Extend"
      : "Reschedule";
  return {
    summarise: () => `${verb} ${before.title}`,
    catalog: {
      before: auditedEvent(before),
      after: auditedEvent(after),
      apply: async () => {
        await tx.ppvEvent.update({ where: { id: before.id }, data: { title, timeZone, ...times } });
        if (isRetimed)
          await reopenOrders(tx, before.id, { isRunning: before.opensAt <= now && after.opensAt <= now });
      },
    },
    parts: isRetimed ? reviseOrders(context, { eventId: before.id, reviser: () => () => ({ scope }) }) : [],
  };
}

export async function planEventCancel(
  context: PlanContext,
  request: RequestFor<"cancel-event">,
): Promise<Plan> {
  const event = await findLiveEvent(context.tx, request.event);
  return {
    summarise: () => `Cancel ${event.title}`,
    catalog: {
      before: { [event.title]: "scheduled" },
      after: { [event.title]: "cancelled" },
      apply: async () => {
        await context.tx.ppvEvent.update({ where: { id: event.id }, data: { cancelledAt: new Date() } });
      },
    },
    parts: reviseOrders(context, { eventId: event.id, reviser: (facts) => cancelOrder(event, facts) }),
  };
}

const OCCASIONS = {
  start: (title: string) => `Confirm that ${title} has opened`,
  stop: (title: string) => `Confirm that ${title} has closed`,
  margin: (title: string) => `Arm ${title} again with the new clock margin`,
  clock: (title: string) => `Mend ${title}, which an OLT opened or closed at the wrong time`,
};

export async function planEventCheck(
  context: PlanContext,
  request: RequestFor<"check-event">,
): Promise<Plan> {
  const { id, title, channelId } = await findEvent(context.tx, request.event);
  const olts = request.olts && (await lookUpOlts(context.tx, request.olts));
  const scope = scopeOf({ channels: BitSet.of(channelId === null ? [] : [channelId]) });
  return {
    summarise: () => (request.occasion ? OCCASIONS[request.occasion](title) : `Check the orders of ${title}`),
    parts: reviseOrders(context, {
      eventId: id,
      olts: olts?.map(({ name }) => name),
      reviser: () => () => ({ scope }),
    }),
  };
}

function scopeFor({ channelId }: LiveEvent, rest: Partial<Scope>): Scope {
  return scopeOf({ channels: BitSet.of([channelId]), ...rest });
}

async function* reviseOrders(
  context: PlanContext,
  { eventId, olts, reviser }: { eventId: number; olts?: string[]; reviser: (facts: OltFacts) => Revise },
): AsyncGenerator<PlanPart> {
  for await (const { olt, customers } of selectWhere(context, {
    where: Prisma.sql`${eventId} = ANY(c."eventIds")`,
    olts,
  })) {
    if (customers.length === 0) continue;
    const facts = await loadOltFacts(context.tx, olt);
    yield { ...facts, customers: stepsFor(customers, reviser(facts)) };
  }
}
