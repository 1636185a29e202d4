import { z } from "zod";
import { TIME_FORMATS } from "@/lib/mib/time";
import {
  flag,
  maybeText,
  maybeTime,
  maybeWhole,
  person,
  port,
  rowState,
  text,
  texts,
  timeText,
  whole,
} from "./common";
import { device, features, root } from "./olts";

const roundTripMs = z.number().nullable();
const answered = { system: device.extend({ uptimeTicks: maybeWhole }), roundTripMs };
const lineRate = z.number().nullable().describe("In bit/s.");

export const connectionReport = z.discriminatedUnion("status", [
  z.object({ status: z.literal("ok"), root, rootDetected: flag, features, ...answered }),
  z.object({ status: z.literal("no-mib"), message: text, ...answered }),
  z.object({
    status: z.literal("failed"),
    cause: text.describe("Such as `silent` or `wrong-credentials`."),
    message: text,
  }),
]);

export const connection = z.object({
  traffic: z.object({
    requests: whole.describe("Each retry counts."),
    answers: whole,
    timeouts: whole,
    bytesReceived: whole,
    roundTripMs,
    lastAnswerAt: timeText.nullable(),
    recent: z.array(
      z.object({
        at: timeText,
        operation: z.enum(["get", "getNext", "getBulk", "set"]),
        what: text,
        size: whole.describe("In varbinds."),
        outcome: text,
        ms: z.number(),
      }),
    ),
  }),
  adaptations: texts.describe("What Lineup has adapted to this OLT."),
});

export const oltInterface = z
  .object({
    ifIndex: whole,
    name: maybeText,
    description: maybeText,
    alias: maybeText,
    type: maybeWhole,
    state: maybeText,
    lineRate,
    customers: z.array(z.object({ ...port, ...person })),
  })
  .meta({ id: "Interface" });

export const interfaceSuggestions = z.object({
  suggestions: z.array(
    z.object({
      ifIndex: whole,
      name: maybeText,
      lineRate,
      customers: whole.describe("How many have it as their port or ONU."),
      customer: maybeText.describe("The name of one."),
      isNeighbours: flag.describe("It is the ONU of the customer whose port is nearest to `near`."),
    }),
  ),
});

export const timedEntry = z
  .object({
    entryId: whole,
    address: maybeText,
    channel: maybeText.describe("The catalogue's name for it."),
    phase: z.enum(["upcoming", "running", "over", "inactive", "unreadable"]),
    start: maybeTime,
    stop: maybeTime,
    timeFormat: z.enum(TIME_FORMATS).nullable(),
    rowState,
    linkedCustomers: whole,
    madeBy: z.enum(["lineup", "other"]),
    events: z.array(z.object({ id: whole, title: text })),
  })
  .meta({ id: "TimedEntry" });
