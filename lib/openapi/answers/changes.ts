import { z } from "zod";
import type { Cause } from "@/lib/changes/causes";
import { ChangeStatus, TargetStatus } from "@/lib/db/generated/enums";
import { actor, flag, maybeText, maybeTime, maybeWhole, person, text, texts, time, whole } from "./common";

export const CAUSE_MEANINGS: Record<Cause, string> = {
  "not-carried": "The customer's OLT does not carry a channel that was named.",
  unsupported: "The OLT lacks that part of the MIB.",
  conflict: "It clashes with something else that Lineup holds.",
  invalid: "The OLT or the port cannot take a value.",
  "row-missing": "The OLT has no row for the customer or channel. Repair it.",
  "channel-drifted": "The OLT's row for a named channel is gone or has another key.",
  "channel-pending": "A change to a channel has to be written first.",
  "bit-order-unproven": "It needs a whole bitmap written, and the OLT's bit order is not proved yet.",
  "bit-order-mirrored": "The OLT's bit order is not the one in its settings.",
  "timed-entry": "A timed entry depends on the key, or is starting or stopping.",
  "port-changed": "The port changed across a restart. Confirm it or move the customer.",
  refused: "The OLT refused the write.",
  "not-applied": "The OLT accepted the write, and the read-back shows no effect.",
  unanswered: "The OLT answers reads but did not answer the write.",
  unreadable: "The row could not be read.",
  "olt-removed": "The OLT was removed from Lineup first.",
};

const counts = z
  .object({
    total: whole,
    confirmed: whole.describe("Written, and read back from the OLT."),
    unchanged: whole.describe("Already right."),
    failed: whole,
    pending: whole.describe("Still to be written. In a forecast, those that would be."),
    cancelled: whole,
  })
  .meta({ id: "Counts", description: "A change's targets, by outcome. A target is one row of one OLT." });

const setback = z.object({
  cause: z.enum(Object.keys(CAUSE_MEANINGS) as Cause[]),
  detail: text,
  count: whole,
});
const edits = z.array(z.object({ what: text, before: maybeText, after: maybeText }));
const part = z.object({
  olt: text,
  counts,
  waiting: maybeText.describe("Why nothing is being written to this OLT."),
});

export const changeSummary = z
  .object({
    id: text,
    status: z.enum(ChangeStatus),
    counts,
    action: text,
    summary: text,
    actor,
    createdAt: time,
    runAt: maybeTime.describe("When a scheduled change starts, or was to."),
    held: flag.describe("It was scheduled in a restored backup, and waits for an admin to release it."),
    endedAt: maybeTime,
    error: maybeText.describe("Why a scheduled change could not be planned when its time came."),
    follows: maybeText.describe("The id of the change that this one undoes or retries."),
    isSystem: flag.describe("It is about an ISAM itself, so only an admin may cancel, undo or retry it."),
    can: z.object({ cancel: flag, undo: flag, retry: flag }),
    parts: z.array(part).describe("One for each OLT."),
  })
  .meta({ id: "ChangeSummary" });

export const change = changeSummary
  .extend({ problems: z.array(setback).describe("The commonest reasons for which targets failed.") })
  .meta({ id: "Change" });

export const forecast = z
  .object({
    id: z.null(),
    status: z.literal("planned"),
    summary: text,
    counts,
    customers: whole.describe("How many of the rows counted are customers'."),
    parts: z.array(
      part.extend({
        notes: z.array(z.object({ text, count: whole })).describe("What you might not expect."),
        problems: z.array(setback.extend({ examples: texts })).describe("Who cannot be changed, and why."),
        edits: edits.optional().describe("Only for a change to an ISAM itself."),
        risks: texts.optional().describe("What a wrong value can cut off."),
      }),
    ),
    confirm: text.optional().describe("The OLT's name, where the request has to give it as `confirm`."),
  })
  .meta({ id: "Forecast", description: "What a change would do, going by the cache." });

export const target = z
  .object({
    id: text,
    change: z.object({ id: text, action: text, summary: text, actorName: text, createdAt: time }),
    olt: text,
    onu: maybeWhole.describe("With `port`, for a customer's row."),
    port: maybeWhole,
    address: maybeText.describe("For a channel's row."),
    ...person,
    status: z.enum(TargetStatus),
    cause: maybeText.describe("Why it failed or waits, as a code."),
    detail: maybeText,
    edits,
    endedAt: maybeTime,
  })
  .meta({ id: "Target" });
