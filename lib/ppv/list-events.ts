import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { listAt, windowOf } from "@/lib/db/offset-list";
import { viewEvents, WITH_CHANNEL, type EventView } from "./event-view";
import { eventWhere, type EventFilter } from "./filters";

/** An event that opens within this long and is not ready is worth a warning. */
const SOON_MS = 24 * 3_600_000;

/** What is still to be shown comes soonest first, and anything else latest first. */
export async function listPpvEvents(options: EventFilter & Paging): Promise<List<EventView>> {
  const where = eventWhere(options);
  const order = ["current", "upcoming", "running"].includes(options.phase ?? "") ? "asc" : "desc";
  const [events, total] = await Promise.all([
    db().ppvEvent.findMany({
      where,
      include: WITH_CHANNEL,
      orderBy: [{ start: order }, { id: order }],
      ...windowOf(options),
    }),
    db().ppvEvent.count({ where }),
  ]);
  return listAt(options, { items: await viewEvents(events), total });
}

/** Those whose channel is open at any time in the stretch. */
export function listEventsDuring({ from, to }: { from: Date; to: Date }): Promise<EventView[]> {
  return listAll({ cancelledAt: null, opensAt: { lt: to }, closesAt: { gt: from } });
}

/** Those that run or open soon, and have an order that is pending or failed. */
export function listUnreadyEvents(): Promise<EventView[]> {
  return listAll({
    ...eventWhere({ phase: "current" }),
    opensAt: { lte: new Date(Date.now() + SOON_MS) },
    orders: { some: { state: { in: ["pending", "failed"] } } },
  });
}

async function listAll(where: Prisma.PpvEventWhereInput): Promise<EventView[]> {
  const orderBy = [{ opensAt: "asc" }, { id: "asc" }] as const;
  return viewEvents(await db().ppvEvent.findMany({ where, include: WITH_CHANNEL, orderBy: [...orderBy] }));
}

/** The channels on which an event can be sold. */
export function listPremiumChannels(): Promise<{ address: string; name: string }[]> {
  return db().channel.findMany({
    where: { premium: true },
    select: { address: true, name: true },
    orderBy: [{ number: "asc" }, { name: "asc" }],
  });
}
