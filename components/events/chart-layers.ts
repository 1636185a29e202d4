import type { DenialSeries } from "@/lib/events/denial-figures";
import { CAUSES } from "@/lib/events/kinds";
import type { Query } from "@/lib/paths";
import { CAUSE_WORDS } from "./words";

const OLT_COLOURS = (
  [
    "locked",
    "ppv-not-started",
    "change-pending",
    "recently-revoked",
    "ppv-ended",
    "unknown-customer",
  ] as const
).map((cause) => CAUSE_WORDS[cause].colour);

export interface Layer {
  label: string;
  colour: string;
  /** One for each bar. */
  counts: number[];
  total: number;
  /** What narrows the dashboard to this layer. */
  query: Query | null;
}

/** From the bottom up. Beyond six OLTs, those with the fewest denials share a layer. */
export function layersOf({ bars, points }: DenialSeries, by: "cause" | "olt"): Layer[] {
  const sum = (groups: string[]): Pick<Layer, "counts" | "total"> => {
    const counts = Array.from({ length: bars }, () => 0);
    const wanted = new Set(groups);
    for (const { bar, group, count } of points)
      if (wanted.has(group)) counts[bar] = (counts[bar] ?? 0) + count;
    return { counts, total: counts.reduce((a, b) => a + b) };
  };
  if (by === "cause") {
    const layers = CAUSES.map((cause) => ({ ...CAUSE_WORDS[cause], ...sum([cause]), query: { cause } }));
    return layers.filter(({ total }) => total > 0);
  }
  const totals = new Map<string, number>();
  for (const { group, count } of points) totals.set(group, (totals.get(group) ?? 0) + count);
  const ranked = [...totals].sort(([, a], [, b]) => b - a).map(([olt]) => olt);
  const rest = ranked.splice(OLT_COLOURS.length);
  const grey = CAUSE_WORDS["not-subscribed"].colour;
  return [
    ...ranked.sort().map((olt, position) => ({
      label: olt,
      colour: OLT_COLOURS[position] ?? grey,
      ...sum([olt]),
      query: { olt },
    })),
    ...(rest.length > 0 ? [{ label: "Other OLTs", colour: grey, ...sum(rest), query: null }] : []),
  ];
}
