import type { Option } from "@/components/ui/options";

/** Holds the zone in which this browser shows the schedule. */
export const ZONE_COOKIE = "lineup-zone";

/** A browser lists one name for each zone, which need not be the one that `chosen` uses. */
export function zoneOptions(chosen: string): Option[] {
  const others = new Set([chosen, ...Intl.supportedValuesOf("timeZone")].filter((zone) => zone !== "UTC"));
  return ["UTC", ...[...others].sort()].map((zone) => ({ value: zone, label: zone.replaceAll("_", " ") }));
}
