import { z } from "zod";
import { CAUSES, EVENT_TYPES } from "@/lib/events/kinds";
import {
  flag,
  maybeText,
  maybeTime,
  maybeWhole,
  person,
  port,
  text,
  texts,
  time,
  timeText,
  whole,
} from "./common";

export const logEvent = z
  .object({
    id: text,
    type: z.enum(EVENT_TYPES),
    olt: maybeText,
    onu: maybeWhole,
    port: maybeWhole.describe("A denied customer's port, or the interface of a link trap."),
    ...person,
    hasRow: flag.describe("Whether the OLT has a row for this customer."),
    interface: maybeText,
    cause: z.enum(CAUSES).nullable().describe("Of a denial."),
    count: whole,
    firstAt: time,
    lastAt: time,
    readAt: maybeTime,
    open: flag,
    subject: maybeText.describe("A trap's OID, or the id of what an alarm is about."),
    detail: maybeText,
    varbinds: z.array(z.object({ oid: text, value: text })).nullable(),
    clearedAt: maybeTime,
    acknowledgedAt: maybeTime,
    acknowledgedBy: maybeText,
    note: maybeText,
  })
  .meta({ id: "Event", description: "A denial, another trap or an alarm." });

export const acknowledged = z.object({ acknowledged: whole });

export const intake = z
  .object({
    receivers: z.array(z.object({ machine: text, host: text, port: whole })),
    engineId: text,
    silenced: texts.describe("The OLTs that have denial traps switched off."),
    discards: z.array(
      z.object({
        source: text,
        reason: z.enum([
          "unknown-source",
          "wrong-credentials",
          "ambiguous",
          "malformed",
          "untimely",
          "replayed",
          "overflow",
        ]),
        count: whole,
        lastAt: time,
      }),
    ),
    retentionDays: whole,
    relays: texts,
  })
  .meta({ id: "Intake" });

export const trapSwitch = z
  .object({
    enabled: flag.nullable().describe("As the OLT last reported."),
    lastRejected: z.object(port).nullable(),
    readAt: timeText.nullable(),
    pending: flag.describe("Whether a read or a write waits for the OLT."),
    wanted: flag.nullable(),
    problem: maybeText,
  })
  .meta({ id: "TrapSwitch" });
