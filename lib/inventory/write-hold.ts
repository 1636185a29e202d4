import type { Olt } from "@/lib/db/generated/client";
import { settingsOf } from "./settings";

export interface WriteHold {
  code: "paused" | "starting" | "not-synced" | "no-mib" | "bit-order" | "restored";
  reason: string;
}

export type HoldFacts = Pick<
  Olt,
  | "name"
  | "paused"
  | "startProgress"
  | "root"
  | "adoptedAt"
  | "cachedAt"
  | "provenBitOrder"
  | "settings"
  | "restoredAt"
>;

const ORDER_IN_WORDS: Record<string, string> = { msb: "high bit first", lsb: "low bit first" };

/** Why this OLT's changes wait, or null while they may be written. */
export function writeHoldOf(olt: HoldFacts): WriteHold | null {
  if (olt.paused)
    return { code: "paused", reason: `${olt.name} is paused. Its changes wait until it is resumed.` };
  if (olt.startProgress !== null) return { code: "starting", reason: startingReason(olt) };
  if (olt.adoptedAt === null) {
    return olt.cachedAt === null || olt.root !== null
      ? {
          code: "not-synced",
          reason: `${olt.name} has not been synced yet, so Lineup does not know what it holds.`,
        }
      : { code: "no-mib", reason: `${olt.name} does not implement CHANNEL-CHANGE-MIB.` };
  }
  if (olt.provenBitOrder !== null && olt.provenBitOrder !== settingsOf(olt).bitOrder) {
    const order = ORDER_IN_WORDS[olt.provenBitOrder] ?? olt.provenBitOrder;
    return {
      code: "bit-order",
      reason: `A write showed that ${olt.name} orders its bitmaps ${order}, which is not what its settings say. All writes are held until its bit order is set to ${order}.`,
    };
  }
  return restoreHoldOf(olt);
}

function restoreHoldOf(olt: HoldFacts): WriteHold | null {
  return olt.restoredAt && { code: "restored", reason: whyHeldAfterRestore(olt.name) };
}

export function whyHeldAfterRestore(name: string): string {
  return `Lineup was restored from a backup. Writes to ${name} are held until an admin has reviewed what was sold since, and released them.`;
}

/** A change to an ISAM itself waits for nothing that concerns only channels and customers. */
export function systemHoldOf(olt: HoldFacts): WriteHold | null {
  const hold = writeHoldOf(olt);
  return hold?.code === "paused" || hold?.code === "starting" ? hold : restoreHoldOf(olt);
}

export function startingReason({ name, startProgress }: Pick<Olt, "name" | "startProgress">): string {
  return `${name} is starting, and has come to ${startProgress ?? 0} %. Its changes wait, and go on by themselves when it is ready.`;
}

/** The cache is then the backup's, and says nothing of what was sold since. */
export function awaitsSyncAfterRestore({
  restoredAt,
  cachedAt,
}: Pick<Olt, "restoredAt" | "cachedAt">): boolean {
  return restoredAt !== null && (cachedAt === null || cachedAt <= restoredAt);
}

export function isBitOrderProven(olt: Pick<Olt, "provenBitOrder" | "settings">): boolean {
  return olt.provenBitOrder === settingsOf(olt).bitOrder;
}

/** What was adopted under another bit order names the wrong channels, and must not be pushed. */
export function isMisadopted(olt: Pick<Olt, "adoptedBitOrder" | "settings">): boolean {
  return olt.adoptedBitOrder !== null && olt.adoptedBitOrder !== settingsOf(olt).bitOrder;
}
