import { z } from "zod";
import { channelAddress } from "@/lib/changes/requests/fields";
import type { Prisma } from "@/lib/db/generated/client";
import { OrderState } from "@/lib/db/generated/enums";
import { containing, wordsOf } from "@/lib/db/text-search";
import { timeInput } from "@/lib/time-input";

const term = z
  .string()
  .max(200)
  .refine((text) => !text.includes("\0"), "Must not hold a NUL.");

/** Shared by the lists and the export, so that a file holds what the list showed. */
export const eventFilter = z.strictObject({
  phase: z
    .enum(["current", "past", "upcoming", "running", "over", "cancelled"])
    .optional()
    .describe("`current` is upcoming or running; `past` is over or cancelled."),
  channel: channelAddress.optional(),
  q: term
    .optional()
    .describe("Words of the title or the channel, or of the name or account of somebody who ordered."),
  from: timeInput
    .optional()
    .describe("By the start, `to` excluded, so that each event falls in one billing period."),
  to: timeInput.optional(),
});
export type EventFilter = z.infer<typeof eventFilter>;

export const orderFilter = z.strictObject({
  olt: term.optional(),
  state: z.enum(OrderState).optional(),
  q: term.optional().describe("Words of a name or an account."),
});
export type OrderFilter = z.infer<typeof orderFilter>;

export function eventWhere({ phase, channel, q, from, to }: EventFilter): Prisma.PpvEventWhereInput {
  const words = wordsOf(q);
  const found = { OR: [{ AND: words.map(namesEvent) }, { orders: { some: namesOrderOrEvent(q) } }] };
  return {
    address: channel,
    start: { gte: from && new Date(from), lt: to && new Date(to) },
    AND: [phase ? inPhase(phase) : {}, words.length > 0 ? found : {}],
  };
}

export function orderWhere({ olt, state, q }: OrderFilter): Prisma.PpvOrderWhereInput {
  return { oltName: olt, state, AND: wordsOf(q).map(namesCustomer) };
}

export function namesOrderOrEvent(q: string | undefined): Prisma.PpvOrderWhereInput {
  return { AND: wordsOf(q).map((word) => ({ OR: [namesCustomer(word), { event: namesEvent(word) }] })) };
}

function namesEvent(word: string): Prisma.PpvEventWhereInput {
  const text = containing(word);
  return { OR: [{ title: text }, { channelName: text }, { channel: { name: text } }, { address: word }] };
}

function namesCustomer(word: string): Prisma.PpvOrderWhereInput {
  return { OR: [{ name: containing(word) }, { account: containing(word) }] };
}

function inPhase(phase: NonNullable<EventFilter["phase"]>): Prisma.PpvEventWhereInput {
  const now = new Date();
  const current = { cancelledAt: null, closesAt: { gt: now } };
  const over = { cancelledAt: null, closesAt: { lte: now } };
  const cancelled = { cancelledAt: { not: null } };
  return {
    current,
    upcoming: { ...current, opensAt: { gt: now } },
    running: { ...current, opensAt: { lte: now } },
    past: { OR: [over, cancelled] },
    over,
    cancelled,
  }[phase];
}
