import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY, KEYS_IN_BITMAP, type BitmapNumber } from "@/lib/mib/bitmap";
import type { Features } from "@/lib/mib/channel-change";
import type { ChannelRow, RowWrite } from "@/lib/olt/rows";
import { keysNow, owedToCustomer } from "../owed";
import { namedChannels } from "../scope";
import { listed } from "../words";
import type { CustomerJob } from "./customer-job";
import type { Needs, Obstacle } from "./rounds";
import { linkNeeds, NO_ENTRIES, type Arrangement } from "./timed/link-needs";

/** Each trigger for one customer needs a PDU of its own, so past this many a bitmap is cheaper. */
export const MOST_TRIGGERS = 6;

export const ROW_MISSING: Obstacle = {
  cause: "row-missing",
  detail: "The OLT has no such row. Repair it to create the row again.",
};

/** What is known of the OLT as a whole while one slice is written. */
export interface Surroundings {
  lineup: ChannelLineup;
  features: Features;
  /** For each key that may be written, a channel whose row was just seen to have that key. */
  triggers: Map<number, string>;
  /** Lineup's channels that the OLT was just seen to lack, or to carry under another key. */
  drifted: Map<number, ChannelRow | null>;
  /** Why no whole bitmap may be written now. */
  bitmapBan: Obstacle | null;
  timed: Arrangement;
}

/** The writes that make one customer's row and timed links what Lineup wants. */
export function customerNeeds(job: CustomerJob, around: Surroundings): Needs {
  const row = rowNeeds(job, around);
  if (around.timed === NO_ENTRIES || (!job.intent && !job.scope.row)) return row;
  const now = Date.now();
  const links = linkNeeds(job, around, {
    now,
    openKeys: job.intent ? keysNow(job.intent, around.lineup).wanted : BitSet.empty,
  });
  return { writes: [...links.writes, ...row.writes], obstacle: row.obstacle ?? links.obstacle };
}

function rowNeeds(job: CustomerJob, around: Surroundings): Needs {
  const { index: customer, intent, row } = job;
  const owed = owedToCustomer(job, around);
  if (owed.kind === "row-missing") return { writes: [], obstacle: ROW_MISSING };
  if (owed.kind === "destroy") return { writes: [{ kind: "destroy-customer", customer }] };
  if (!intent) return { writes: [] };
  if (owed.kind === "create") {
    const keys =
      around.bitmapBan?.cause === "bit-order-unproven" ? null : keysNow(intent, around.lineup).wanted;
    return { writes: [{ kind: "create-customer", customer, settings: owed.settings, keys }] };
  }
  const obstacle = driftedChannels(job, intent, around);
  if (owed.kind === "nothing" || !row) return { writes: [], obstacle };

  const wanted = row.keys.union(owed.set).minus(owed.clear);
  const moving = owed.set.union(owed.clear);
  const bitmaps = ([1, 2] as const).map((bitmap) => keyNeeds(job, { bitmap, moving, wanted }, around));
  const settings: RowWrite[] =
    Object.keys(owed.settings).length > 0
      ? [{ kind: "update-customer", customer, settings: owed.settings }]
      : [];
  return {
    writes: [...bitmaps.flatMap(({ writes }) => writes), ...settings],
    obstacle: obstacle ?? bitmaps.find((needs) => needs.obstacle)?.obstacle,
  };
}

export function triggerFor(
  job: CustomerJob,
  key: number,
  on: boolean,
  around: Surroundings,
): RowWrite | null {
  const address = around.triggers.get(key);
  return address === undefined ? null : { kind: on ? "grant" : "revoke", customer: job.index, address };
}

function keyNeeds(
  job: CustomerJob,
  { bitmap, moving, wanted }: { bitmap: BitmapNumber; moving: BitSet; wanted: BitSet },
  around: Surroundings,
): Needs {
  const keys = moving.intersect(KEYS_IN_BITMAP[bitmap]);
  if (keys.isEmpty) return { writes: [] };
  const whole: RowWrite = { kind: "bitmap", customer: job.index, bitmap, keys: wanted };
  const ban = around.bitmapBan ?? job.attempts.problemWith(whole);
  if (!ban && keys.size > MOST_TRIGGERS) return { writes: [whole] };

  const triggers = keys.toArray().flatMap((key) => triggerFor(job, key, wanted.has(key), around) ?? []);
  if (triggers.length === keys.size) return { writes: triggers };
  return ban ? { writes: triggers, obstacle: ban } : { writes: [whole] };
}

/** A right bit does not help where the channel's own row is gone, or opens with another key. */
function driftedChannels(
  job: CustomerJob,
  intent: CustomerIntent,
  around: Surroundings,
): Obstacle | undefined {
  if (around.drifted.size === 0) return undefined;
  const named = namedChannels(job.scope);
  const { wanted } = keysNow(intent, around.lineup);
  const channels = [...around.drifted].flatMap(([id, row]) => {
    const channel = around.lineup.withId(id);
    if (!channel || !named.has(id) || channel.key === FREE_KEY) return [];
    return row !== null || wanted.has(channel.key) ? [channel] : [];
  });
  if (channels.length === 0) return undefined;
  return {
    cause: "channel-drifted",
    detail: `The OLT lacks ${listed(channels)}, or has another key for it than Lineup. Repair the OLT's channels, then try again.`,
  };
}
