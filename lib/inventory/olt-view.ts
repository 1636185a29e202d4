import { z } from "zod";
import type { DriftKind, Olt } from "@/lib/db/generated/client";
import type { Features, Root } from "@/lib/mib/channel-change";
import { clockFactsOf, type ClockFacts } from "@/lib/ppv/clock-facts";
import { featuresOf } from "./connection";
import { readableCredentialsOf, viewCredentials, type CredentialsView } from "./credentials-view";
import { conditionsOf, type OltCondition } from "./olt-condition";
import type { OltCounts } from "./olt-counts";
import { isSyncOwed } from "./request-sync";
import { settingsOf, type OltSettings } from "./settings";
import { syncProgress, type SyncProgress } from "./sync/progress";
import { isBitOrderProven, isMisadopted, writeHoldOf, type WriteHold } from "./write-hold";

type OltFacts = Omit<Olt, "traffic" | "tuning">;

const text = z.string().nullable().default(null);
const storedSystem = z.object({ name: text, description: text, objectId: text, location: text });

/** An OLT for pages and the API. It holds no secret. */
export interface OltView extends ClockFacts {
  id: number;
  name: string;
  host: string;
  port: number;
  /** Null when the stored credentials cannot be decrypted. */
  snmp: CredentialsView | null;
  settings: OltSettings;
  paused: boolean;
  /** The first of `conditions`, or "ok" when there are none. */
  condition: OltCondition;
  conditions: OltCondition[];

  root: Root | null;
  /** As detected, under the operator's overrides. Null until the MIB has been found. */
  features: Features | null;
  system: z.infer<typeof storedSystem> | null;
  /** When the device last started, going by its uptime. */
  upSince: Date | null;

  lastAnswerAt: Date | null;
  unreachable: { since: Date; reason: string | null; retryAt: Date | null } | null;
  lastSync: { status: "ok" | "failed"; error: string | null; startedAt: Date | null; endedAt: Date } | null;
  /** The sync that is running or owed. */
  sync: { status: "waiting" } | ({ status: "running" } & SyncProgress) | null;
  cachedAt: Date | null;

  /** Of the observed cache. */
  counts: OltCounts["observed"];
  /** Rows that differ from what was sold, by kind. */
  drift: Record<DriftKind | "channels", number>;
  /** The customers that Lineup keeps for it, whether or not the OLT has their rows. */
  soldCustomers: number;
  pendingTargets: number;
  writeHold: WriteHold | null;
  /** Set while its writes are held after a restore. */
  restored: { at: Date; backupTakenAt: Date } | null;
  bitOrderProven: boolean;
  /** Whether it was adopted under another bit order than the one now set, and nobody has asked to mend that. */
  misadopted: boolean;
  configurationLostAt: Date | null;
  /** Null for a device without ASAM-SYSTEM-MIB. `startProgress` is set while it starts. */
  isam: { startProgress: number | null; dataLostAt: Date | null } | null;
}

export function viewOlt(olt: OltFacts, counts: OltCounts): OltView {
  const credentials = readableCredentialsOf(olt);
  const facts: Omit<OltView, "condition" | "conditions"> = {
    id: olt.id,
    name: olt.name,
    host: olt.host,
    port: olt.port,
    snmp: credentials && viewCredentials(credentials),
    settings: settingsOf(olt),
    paused: olt.paused,
    root: olt.root,
    features: olt.root && featuresOf(olt),
    system: storedSystem.nullable().parse(olt.system),
    upSince: upSince(olt),
    lastAnswerAt: olt.lastAnswerAt,
    unreachable: olt.unreachableSince && {
      since: olt.unreachableSince,
      reason: olt.unreachableReason,
      retryAt: olt.retryAt,
    },
    lastSync: olt.lastSyncEndedAt && {
      status: olt.lastSyncError === null ? "ok" : "failed",
      error: olt.lastSyncError,
      startedAt: olt.lastSyncStartedAt,
      endedAt: olt.lastSyncEndedAt,
    },
    sync: currentSync(olt),
    cachedAt: olt.cachedAt,
    counts: counts.observed,
    drift: counts.drift,
    soldCustomers: counts.soldCustomers,
    pendingTargets: counts.pendingTargets,
    writeHold: writeHoldOf(olt),
    restored: olt.restoredAt && { at: olt.restoredAt, backupTakenAt: olt.restoredFrom ?? olt.restoredAt },
    bitOrderProven: isBitOrderProven(olt),
    misadopted: olt.adoptedAt !== null && isMisadopted(olt),
    configurationLostAt: olt.configurationLostAt,
    isam: olt.isIsam ? { startProgress: olt.startProgress, dataLostAt: olt.dataLostAt } : null,
    ...clockFactsOf(olt),
  };
  return { ...facts, ...conditionsOf(facts) };
}

function currentSync(olt: OltFacts): OltView["sync"] {
  if (olt.paused) return null;
  const progress = syncProgress.safeParse(olt.syncProgress).data;
  if (progress) return { status: "running", ...progress };
  return isSyncOwed(olt) ? { status: "waiting" } : null;
}

function upSince({ uptimeTicks, uptimeReadAt }: OltFacts): Date | null {
  if (uptimeTicks === null || uptimeReadAt === null) return null;
  return new Date(uptimeReadAt.getTime() - Number(uptimeTicks) * 10);
}
