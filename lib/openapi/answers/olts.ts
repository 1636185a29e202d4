import { z } from "zod";
import { Root } from "@/lib/db/generated/enums";
import { SECRET_FIELDS } from "@/lib/inventory/credentials-view";
import { chosenSettings } from "@/lib/inventory/settings";
import { SYNC_PHASES } from "@/lib/inventory/sync/progress";
import { FEATURES } from "@/lib/mib/channel-change";
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from "@/lib/snmp/credentials";
import { channelSettings } from "./catalog";
import {
  driftKind,
  flag,
  maybeText,
  maybeTime,
  maybeWhole,
  rowDrift,
  text,
  time,
  timeText,
  whole,
} from "./common";

export const root = z.enum(Root);
export const features = z.record(z.enum(FEATURES), flag);
export const device = z.object({
  name: maybeText,
  description: maybeText,
  objectId: maybeText,
  location: maybeText,
});

export const timing = {
  timeFormatVerified: flag.describe("Whether a start or a stop has come on time under the time format set."),
  clock: z
    .object({
      at: timeText,
      edge: z.enum(["start", "stop"]),
      aheadSeconds: z.number().describe("Negative for an OLT that is behind."),
      isLowerBound: flag,
    })
    .nullable()
    .describe("The OLT's clock, going by the last start or stop that was seen."),
};

const condition = z
  .object({
    code: z.enum([
      "ok",
      "drift",
      "no-mib",
      "configuration-lost",
      "paused",
      "unreachable",
      "starting",
      "writes-held",
      "sync-failed",
      "restored",
      "adopting",
      "misadopted",
    ]),
    label: text,
    tone: z.enum(["neutral", "busy", "good", "warn", "bad"]),
    detail: text.describe("What it means, and what to try."),
  })
  .meta({ id: "Condition" });

const credentials = z.object({
  version: z.enum(["1", "2c", "3"]),
  stored: z.array(z.enum(SECRET_FIELDS)).describe("The names of the secrets that are stored."),
  user: text.optional(),
  authProtocol: z.enum(AUTH_PROTOCOLS).optional(),
  privProtocol: z.enum(PRIV_PROTOCOLS).optional(),
  context: text.optional(),
});

const sync = z.discriminatedUnion("status", [
  z.object({ status: z.literal("waiting") }),
  z.object({ status: z.literal("running"), phase: z.enum(SYNC_PHASES), rows: whole, expected: maybeWhole }),
]);

export const olt = z
  .object({
    id: whole,
    name: text,
    host: text,
    port: whole,
    snmp: credentials.nullable().describe("Never a secret. Null if they cannot be decrypted."),
    settings: chosenSettings.required(),
    paused: flag,
    condition,
    conditions: z.array(condition),
    root: root.nullable(),
    features: features.nullable().describe("Null until the MIB has been found."),
    system: device.nullable(),
    upSince: maybeTime,
    lastAnswerAt: maybeTime,
    unreachable: z.object({ since: time, reason: maybeText, retryAt: maybeTime }).nullable(),
    lastSync: z
      .object({ status: z.enum(["ok", "failed"]), error: maybeText, startedAt: maybeTime, endedAt: time })
      .nullable(),
    sync: sync.nullable().describe("The sync that is running or owed."),
    cachedAt: maybeTime,
    counts: z.record(z.enum(["customers", "channels", "interfaces", "timedEntries"]), whole),
    drift: z
      .record(z.enum([...rowDrift.options, "channels"]), whole)
      .describe("Rows that differ from what was sold."),
    soldCustomers: whole,
    pendingTargets: whole,
    writeHold: z
      .object({
        code: z.enum(["no-mib", "paused", "starting", "restored", "not-synced", "bit-order"]),
        reason: text,
      })
      .nullable(),
    restored: z
      .object({ at: time, backupTakenAt: time })
      .nullable()
      .describe("Set while a restore holds its writes."),
    bitOrderProven: flag,
    misadopted: flag.describe("It was adopted under another bit order than the one now set."),
    configurationLostAt: maybeTime,
    isam: z
      .object({ startProgress: maybeWhole, dataLostAt: maybeTime })
      .nullable()
      .describe("Null unless it is an ISAM."),
    ...timing,
  })
  .meta({ id: "Olt" });

export const archive = z
  .object({
    id: whole,
    name: text,
    host: text,
    removedAt: time,
    removedBy: text,
    customerCount: whole,
    channels: z.array(channelSettings.extend({ address: text, name: text })),
  })
  .meta({ id: "Archive", description: "What was sold on an OLT that has been removed." });

export const restoreReview = z.object({
  olts: z.array(
    z.object({
      name: text,
      restoredAt: time,
      backupTakenAt: time,
      syncedAt: maybeTime.describe("Null if it has not been read since the restore."),
      syncProblem: maybeText,
      enforces: flag,
      differences: whole.describe("The sum of `drift`, which a release has to name."),
      drift: z.record(driftKind, whole),
      pendingTargets: whole,
      unorderedLinks: whole.describe("Timed links on the OLT for which Lineup has no order."),
    }),
  ),
  scheduled: z.array(z.object({ id: text, summary: text, actor: text, runAt: time, overdue: flag })),
});
