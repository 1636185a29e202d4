import { z } from "zod";
import { OrderState } from "@/lib/db/generated/enums";
import { flag, maybeText, maybeTime, person, port, text, time, whole } from "./common";
import { timing } from "./olts";

const orders = z
  .object({
    total: whole,
    pending: whole.describe("Not yet on the OLT."),
    armed: whole.describe("Read back from the OLT, and ready."),
    covered: whole.describe("The customer has the channel anyway."),
    failed: whole,
    cancelled: whole,
    opened: whole.describe("Seen open after the start."),
    closed: whole.describe("Seen right again after the stop."),
  })
  .meta({ id: "OrderCounts" });

export const ppvEventSummary = z
  .object({
    id: whole,
    title: text,
    channel: text.describe("The channel's address."),
    channelName: text,
    start: time,
    stop: time,
    leadInMinutes: whole,
    overrunMinutes: whole,
    opensAt: time.describe("The start less the lead-in."),
    closesAt: time.describe("The stop plus the overrun."),
    timeZone: text,
    phase: z.enum(["upcoming", "running", "over", "cancelled"]),
    orders,
    ready: flag.describe("Whether every order is armed or covered."),
    createdAt: time,
    createdBy: text,
    cancelledAt: maybeTime,
  })
  .meta({ id: "PpvEventSummary" });

export const ppvEvent = ppvEventSummary
  .extend({
    olts: z.array(
      z.object({
        olt: text,
        orders,
        openedAt: maybeTime,
        closedAt: maybeTime,
        problems: z.array(z.object({ detail: text, count: whole })).describe("Why orders failed."),
        waiting: maybeText.describe("Why nothing is being written to it."),
        timing: z
          .object({
            hasTimers: flag.describe("Without them, Lineup must be running at the start and the stop."),
            clockMarginSeconds: whole,
            ...timing,
          })
          .nullable()
          .describe("Null for an OLT that has been removed."),
      }),
    ),
  })
  .meta({ id: "PpvEvent" });

export const order = z
  .object({
    olt: text,
    ...port,
    ...person,
    customerId: whole,
    state: z.enum(OrderState).describe("The customer can watch if it is `armed` or `covered`."),
    problem: maybeText,
    orderedAt: time,
    cancelledAt: maybeTime,
    armedAt: maybeTime.describe("When the OLT was read and found ready."),
    openedAt: maybeTime,
    closedAt: maybeTime,
  })
  .meta({ id: "Order" });
