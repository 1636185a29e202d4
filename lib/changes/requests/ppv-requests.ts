import { z } from "zod";
import { checkSelection, oltName, selectionFields } from "../selection";
import { requiredLabel, wholeNumber } from "./fields";

export const eventId = z.coerce
  .number()
  .int()
  .min(1)
  .max(2 ** 31 - 1);

export const instant = z.iso.datetime({
  offset: true,
  error: "Give a time with its offset from UTC, such as 2030-05-18T19:45:00Z.",
});

function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

export const eventDetails = z.strictObject({
  title: requiredLabel,
  start: instant,
  stop: instant,
  leadInMinutes: wholeNumber("The lead-in in minutes", { min: 0, max: 1440 }).describe(
    "The channel opens this long before the start.",
  ),
  overrunMinutes: wholeNumber("The overrun in minutes", { min: 0, max: 1440 }).describe(
    "The channel closes this long after the stop.",
  ),
  timeZone: z
    .string()
    .refine(isTimeZone, "Give a time zone by its IANA name, such as Europe/London.")
    .describe("The zone in which its times are shown."),
});
export type EventDetails = z.infer<typeof eventDetails>;

export const editEvent = eventDetails.partial().extend({ action: z.literal("edit-event"), event: eventId });

export const cancelEvent = z.strictObject({ action: z.literal("cancel-event"), event: eventId });

export const order = z
  .strictObject({ action: z.enum(["order", "cancel-orders"]), event: eventId, ...selectionFields })
  .superRefine(checkSelection);

/** Reads every order's row and makes it right for this moment. Lineup asks for this itself at each edge. */
export const checkEvent = z.strictObject({
  action: z.literal("check-event"),
  event: eventId,
  olts: z.array(oltName).min(1).optional(),
  occasion: z.enum(["start", "stop", "margin", "clock"]).optional(),
});
