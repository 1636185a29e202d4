import type { DriftKind } from "@/lib/db/generated/enums";
import { BitSet } from "@/lib/mib/bit-set";
import type { ChannelRow, ChannelSettings, CustomerRow, CustomerSettings } from "@/lib/olt/rows";
import type { ChannelLineup } from "./channel-lineup";
import { standingKeys, type CustomerIntent } from "./wanted";
import { keysIn, windowsOf } from "./windows";

export const CUSTOMER_SETTINGS = ["maxKbps", "maxStreams", "adminState"] as const;
export const CHANNEL_SETTINGS = ["key", "networkPort", "vpi", "vci", "adminState"] as const;

type Settings = CustomerSettings & ChannelSettings;
export type Setting = keyof Settings;

export interface SettingDrift {
  field: Setting;
  wanted: string | number;
  observed: string | number;
}

export interface Drift {
  kind: DriftKind;
  keys: BitSet;
  fields: SettingDrift[];
}

/** How one customer's row differs from what was sold. Keys outside `judged` are no evidence. */
export function customerDrift(options: {
  intent: CustomerIntent | undefined;
  row: CustomerRow | undefined;
  lineup: ChannelLineup;
  judged: BitSet;
  /** From when the row may have been read until now. A key that opened or closed in that time is not judged. */
  period: { from: number; to: number };
}): Drift[] {
  const { intent, row, lineup, period } = options;
  if (!intent) return row ? [{ kind: "unknownRow", keys: row.keys, fields: [] }] : [];
  const { open, either } = keysIn(windowsOf(intent, lineup), {
    from: period.from,
    to: period.to,
    marginMs: lineup.schedule.marginMs,
  });
  const wanted = standingKeys(intent, lineup).union(open);
  const judged = options.judged.minus(either);
  if (!row) return [{ kind: "missingRow", keys: wanted, fields: [] }];
  const fields = settingDrift(CUSTOMER_SETTINGS, intent, row);
  if (fields.length === 0 && wanted.equals(row.keys)) return [];
  const drift: Drift[] = [
    { kind: "missing", keys: wanted.minus(row.keys).intersect(judged), fields: [] },
    { kind: "extra", keys: row.keys.minus(wanted).intersect(judged), fields: [] },
    { kind: "settings", keys: BitSet.empty, fields },
  ];
  return drift.filter((one) => !one.keys.isEmpty || one.fields.length > 0);
}

export function channelDrift(wanted: ChannelSettings | undefined, row: ChannelRow | undefined): Drift | null {
  if (!wanted) return row ? { kind: "unknownRow", keys: BitSet.empty, fields: [] } : null;
  if (!row) return { kind: "missingRow", keys: BitSet.empty, fields: [] };
  const fields = settingDrift(CHANNEL_SETTINGS, wanted, row);
  return fields.length > 0 ? { kind: "settings", keys: BitSet.empty, fields } : null;
}

/** A setting that either side lacks cannot differ. */
export function settingDrift<Field extends Setting>(
  fields: readonly Field[],
  wantedSettings: Pick<Settings, Field>,
  observedSettings: Pick<Settings, Field>,
): (SettingDrift & { field: Field })[] {
  const drift: (SettingDrift & { field: Field })[] = [];
  for (const field of fields) {
    const wanted: Settings[Setting] = wantedSettings[field];
    const observed: Settings[Setting] = observedSettings[field];
    // The OLT itself locks a row that is shutting down, once its last viewer has left.
    const hasDrained = wanted === "shuttingDown" && observed === "locked";
    if (wanted !== null && observed !== null && wanted !== observed && !hasDrained)
      drift.push({ field, wanted, observed });
  }
  return drift;
}
