import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import type { Setting } from "@/lib/entitlements/drift";
import { BitSet } from "@/lib/mib/bit-set";
import { ALL_KEYS } from "@/lib/mib/bitmap";

export type Field = Setting | "name" | "account";

/** What a change names in one row. The writer touches nothing else there. */
export interface Scope {
  /** Direct grants, by catalogue id. */
  grants: BitSet;
  packageIds: number[];
  /** Pay-per-view orders. */
  eventIds: number[];
  /** Channels reached by way of a package or an event. */
  channels: BitSet;
  /** Keys that come into use or go out of it. */
  keys: BitSet;
  fields: Field[];
  /** The row is added or removed. */
  row: boolean;
  /** The whole row is to be made right, though no intent changes. */
  everything: boolean;
  /** The intent is brought into line with the OLT, or rearranged, so nothing is written. */
  intentOnly: boolean;
  /** An event has moved. That is a change for each order, even if one write to their entry does it all. */
  retimed: boolean;
}

type StoredScope = Partial<Omit<Scope, SetPart> & Record<SetPart, string>>;
type SetPart = "grants" | "channels" | "keys";

const NOTHING: Scope = {
  grants: BitSet.empty,
  packageIds: [],
  eventIds: [],
  channels: BitSet.empty,
  keys: BitSet.empty,
  fields: [],
  row: false,
  everything: false,
  intentOnly: false,
  retimed: false,
};

export function scopeOf(parts: Partial<Scope>): Scope {
  return { ...NOTHING, ...parts };
}

export function coversWholeRow(scope: Scope): boolean {
  return scope.row || scope.everything;
}

/** Names and accounts live in Lineup alone. */
export function reachesOlt(scope: Scope): boolean {
  if (scope.intentOnly) return false;
  const namesKeys = !namedChannels(scope).isEmpty || !scope.keys.isEmpty;
  return (
    coversWholeRow(scope) ||
    namesKeys ||
    scope.fields.some((field) => field !== "name" && field !== "account")
  );
}

export function namedChannels(scope: Scope): BitSet {
  return scope.grants.union(scope.channels);
}

/** Channels become keys only when they are written, since a key may change in between. */
export function keysInScope(scope: Scope, lineup: ChannelLineup): BitSet {
  return coversWholeRow(scope) ? ALL_KEYS : lineup.keysOf(namedChannels(scope)).union(scope.keys);
}

export function settingsInScope<Name extends Setting>(scope: Scope, settings: readonly Name[]): Name[] {
  return settings.filter((setting) => coversWholeRow(scope) || scope.fields.includes(setting));
}

/** The targets of a bulk change share one scope, and so share its stored form. */
let lastStored: { scope: Scope; stored: StoredScope } | undefined;

export function storeScope(scope: Scope): StoredScope {
  if (lastStored?.scope !== scope) lastStored = { scope, stored: storedFormOf(scope) };
  return lastStored.stored;
}

/** Sets are in hex, and what is empty is left out. */
function storedFormOf(scope: Scope): StoredScope {
  const hex = (set: BitSet): string | undefined => (set.isEmpty ? undefined : set.toHex());
  return {
    grants: hex(scope.grants),
    channels: hex(scope.channels),
    keys: hex(scope.keys),
    packageIds: scope.packageIds.length > 0 ? scope.packageIds : undefined,
    eventIds: scope.eventIds.length > 0 ? scope.eventIds : undefined,
    fields: scope.fields.length > 0 ? scope.fields : undefined,
    row: scope.row || undefined,
    everything: scope.everything || undefined,
    intentOnly: scope.intentOnly || undefined,
    retimed: scope.retimed || undefined,
  };
}

export function loadScope(json: unknown): Scope {
  const { grants = "", channels = "", keys = "", ...rest } = json as StoredScope;
  return scopeOf({
    ...rest,
    grants: BitSet.fromHex(grants),
    channels: BitSet.fromHex(channels),
    keys: BitSet.fromHex(keys),
  });
}
