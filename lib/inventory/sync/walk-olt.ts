import { LineupError } from "@/lib/errors";
import { FEATURES, type Features } from "@/lib/mib/channel-change";
import { timedLinkInstance } from "@/lib/mib/row-index";
import type { OltLink } from "@/lib/olt/link";
import { probeOlt, readUptime } from "@/lib/olt/probe";
import type {
  ChannelRow,
  CustomerRow,
  Dialect,
  InterfaceRow,
  Probe,
  TimedEntryRow,
  TimedLinkRow,
} from "@/lib/olt/rows";
import {
  walkChannels,
  walkCustomers,
  walkInterfaces,
  walkTimedEntries,
  walkTimedLinks,
} from "@/lib/olt/walk-tables";
import { dialectOf, featuresOf } from "../connection";
import type { OltVisit } from "../visit-olt";
import { hasRestarted, storedUptime, type Uptime } from "./notice-restart";
import type { SyncProgress } from "./progress";

interface TimedRows {
  entries: TimedEntryRow[];
  links: TimedLinkRow[];
}

export interface Tables extends TimedRows {
  dialect: Dialect;
  channels: ChannelRow[];
  customers: CustomerRow[];
}

/** A whole walk. There is no other kind: one that fails or spans a restart is thrown away. */
export interface Walk {
  startedAt: Date;
  probe: Probe;
  uptime: Uptime;
  /** Whether it had restarted since it was last heard from before this walk. */
  restarted: boolean;
  interfaces: InterfaceRow[];
  /** Null for a device without CHANNEL-CHANGE-MIB. */
  tables: Tables | null;
}

/** Announces a phase, and returns the function that reports its rows. */
export type StartPhase = (phase: SyncProgress["phase"]) => (rows: number) => void;

export async function walkOlt(visit: OltVisit, startPhase: StartPhase): Promise<Walk> {
  const walk = (await walkOnce(visit, startPhase)) ?? (await walkOnce(visit, startPhase));
  if (walk) return walk;
  throw new LineupError(
    "unavailable",
    `${visit.olt.name} restarted during two walks in a row. Sync again when it is steady.`,
  );
}

/** Null if the OLT restarted on the way. */
async function walkOnce(visit: OltVisit, startPhase: StartPhase): Promise<Walk | null> {
  const { olt, session, settings } = visit;
  const startedAt = new Date();
  for (const rows of Object.values(visit.reread)) rows.clear();

  const detected = await probeOlt(session, { root: settings.root === "detect" ? undefined : settings.root });
  const uptimeBefore = { ticks: detected.system.uptimeTicks, readAt: new Date() };
  if (detected.root === null && olt.root !== null) {
    const message = `${session.target} answers, but no longer with CHANNEL-CHANGE-MIB. Check that it is the same device and that the credentials' view includes the MIB, or set the root in the OLT's settings.`;
    throw new LineupError("unavailable", message);
  }
  const probe = { ...detected, features: either(detected.features, featuresOf({ ...olt, settings: {} })) };

  const interfaces = await walkInterfaces(session, startPhase("interfaces"));
  const dialect = dialectOf({ root: probe.root, features: probe.features, settings });
  const tables = dialect && (await walkTables({ session, dialect }, startPhase));
  const uptime = { ticks: await readUptime(session), readAt: new Date() };
  if (hasRestarted(uptimeBefore, uptime)) return null;
  const restarted = hasRestarted(storedUptime(olt), uptime);
  // Empty tables can hide what an OLT supports, so only rows can show that a feature has gone.
  return {
    startedAt,
    probe: tables?.customers.length ? detected : probe,
    uptime,
    restarted,
    interfaces,
    tables,
  };
}

async function walkTables(link: OltLink, startPhase: StartPhase): Promise<Tables> {
  const channels = await walkChannels(link, startPhase("channels"));
  // An entry that stops during the walk vanishes, and one made during it comes late. Both explain bits.
  const before = await walkTimed(link, startPhase);
  const customers = await walkCustomers(link, startPhase("customers"));
  const after = await walkTimed(link, startPhase);
  return {
    dialect: link.dialect,
    channels,
    customers,
    entries: latestOf([...before.entries, ...after.entries], ({ entryId }) => entryId),
    links: latestOf([...before.links, ...after.links], timedLinkInstance),
  };
}

async function walkTimed(link: OltLink, startPhase: StartPhase): Promise<TimedRows> {
  if (!link.dialect.features.timedEntitlements) return { entries: [], links: [] };
  return { entries: await walkTimedEntries(link), links: await walkTimedLinks(link, startPhase("timed")) };
}

function latestOf<Row>(rows: Row[], idOf: (row: Row) => string | number): Row[] {
  return [...new Map(rows.map((row) => [idOf(row), row])).values()];
}

function either(a: Features, b: Features): Features {
  return Object.fromEntries(FEATURES.map((feature) => [feature, a[feature] || b[feature]])) as Features;
}
