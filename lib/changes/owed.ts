import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { CHANNEL_SETTINGS, CUSTOMER_SETTINGS, settingDrift } from "@/lib/entitlements/drift";
import { supportedKeys, standingKeys, type CustomerIntent, type Sold } from "@/lib/entitlements/wanted";
import { keysIn, windowsOf } from "@/lib/entitlements/windows";
import { BitSet } from "@/lib/mib/bit-set";
import type { AdminState, Features } from "@/lib/mib/channel-change";
import type { ChannelRow, ChannelSettings, CustomerRow, CustomerSettings } from "@/lib/olt/rows";
import { coversWholeRow, keysInScope, settingsInScope, type Scope } from "./scope";

// The pure diff between intent and a row, within what a change named. The preview applies it to the
// cache and the writer to a fresh read.

type OwedRow<Settings> =
  | { kind: "nothing" }
  | { kind: "destroy" }
  /** The row is missing, and this change gives no licence to create it. */
  | { kind: "row-missing" }
  | { kind: "create"; settings: Settings };

export type OwedToCustomer =
  | OwedRow<CustomerSettings>
  | { kind: "update"; set: BitSet; clear: BitSet; settings: Partial<CustomerSettings> };

export type OwedToChannel = OwedRow<ChannelSettings> | { kind: "update"; settings: Partial<ChannelSettings> };

export interface CustomerFacts {
  intent: CustomerIntent | null;
  row: CustomerRow | null;
  scope: Scope;
  /** Keys that another manager's running entry holds open. The OLT's timer will clear them. */
  timedKeys?: BitSet;
}

export function owedToCustomer(
  { intent, row, scope, timedKeys = BitSet.empty }: CustomerFacts,
  { lineup, features }: { lineup: ChannelLineup; features: Features },
): OwedToCustomer {
  if (!intent) return { kind: row && scope.row ? "destroy" : "nothing" };
  if (!row) {
    if (!mayCreate(scope, intent.adminState)) return { kind: "row-missing" };
    const { maxKbps, maxStreams } = intent;
    return {
      kind: "create",
      settings: { maxKbps, maxStreams, adminState: stateOfNewRow(intent.adminState) },
    };
  }
  const mask = keysInScope(scope, lineup).intersect(supportedKeys(features));
  const { wanted, either } = keysNow(intent, lineup);
  const set = mask.intersect(wanted).minus(row.keys);
  const clear = mask.intersect(row.keys).minus(wanted).minus(timedKeys).minus(either);
  const differing = settingDrift(settingsInScope(scope, CUSTOMER_SETTINGS), intent, row);
  if (set.isEmpty && clear.isEmpty && differing.length === 0) return { kind: "nothing" };
  return {
    kind: "update",
    set,
    clear,
    settings: Object.fromEntries(differing.map((d) => [d.field, d.wanted])),
  };
}

/**
 * The keys to leave set by a write at this moment, and those that may be left either way. A window
 * that the OLT's clock may have started counts as started: its timer will not set the bit again.
 */
export function keysNow(sold: Sold, lineup: ChannelLineup): { wanted: BitSet; either: BitSet } {
  const now = Date.now();
  const { marginMs } = lineup.schedule;
  const { open, either } = keysIn(windowsOf(sold, lineup), {
    from: now,
    to: now,
    marginMs,
    opensEarly: true,
  });
  return { wanted: standingKeys(sold, lineup).union(open), either };
}

export function owedToChannel(facts: {
  intent: ChannelSettings | null;
  row: ChannelRow | null;
  scope: Scope;
}): OwedToChannel {
  const { intent, row, scope } = facts;
  if (!intent) return { kind: row && scope.row ? "destroy" : "nothing" };
  if (!row) {
    if (!mayCreate(scope, intent.adminState)) return { kind: "row-missing" };
    const { key, networkPort, vpi, vci } = intent;
    return {
      kind: "create",
      settings: { key, networkPort, vpi, vci, adminState: stateOfNewRow(intent.adminState) },
    };
  }
  const differing = settingDrift(settingsInScope(scope, CHANNEL_SETTINGS), intent, row);
  if (differing.length === 0) return { kind: "nothing" };
  return { kind: "update", settings: Object.fromEntries(differing.map((d) => [d.field, d.wanted])) };
}

/** An agent may remove a row that stays locked (RFC 2579), so unlocking creates it again. */
function mayCreate(scope: Scope, wanted: AdminState | null): boolean {
  return coversWholeRow(scope) || (scope.fields.includes("adminState") && wanted === "unlocked");
}

/** A new row has no viewers to drain. */
function stateOfNewRow(wanted: AdminState | null): AdminState | null {
  return wanted === "shuttingDown" ? "locked" : wanted;
}
