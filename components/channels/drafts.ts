import { nextCircuit } from "@/lib/catalog/suggest";
import type { PlacementOption } from "@/lib/catalog/placement-options";
import type { PlacementDetails } from "@/lib/changes/requests/catalog-requests";
import type { ChannelSettings } from "@/lib/olt/rows";

export const PLACEMENT_FIELDS = ["networkPort", "vpi", "vci", "key"] as const;

/** A placement's fields as typed. */
export type PlacementText = Record<(typeof PLACEMENT_FIELDS)[number], string>;

/** In no field's range, so the request's own check answers it with the field's rule. */
const NOT_A_NUMBER = -1;

export function numberIn(text = ""): number | undefined {
  if (text.trim() === "") return undefined;
  return /^\s*\d{1,15}\s*$/.test(text) ? Number(text) : NOT_A_NUMBER;
}

export function textOf(settings: Partial<Omit<ChannelSettings, "adminState">>): PlacementText {
  const { networkPort, vpi, vci, key } = settings;
  return {
    networkPort: `${networkPort ?? ""}`,
    vpi: `${vpi ?? ""}`,
    vci: `${vci ?? ""}`,
    key: `${key ?? ""}`,
  };
}

/** Fields that were not touched follow the suggestion for those that were. */
export function withSuggestions(typed: Partial<PlacementText>, option: PlacementOption): PlacementText {
  const given = { networkPort: numberIn(typed.networkPort), vpi: numberIn(typed.vpi) };
  return { ...textOf(nextCircuit(option.suggestions, given)), ...typed };
}

export function detailsOf(olt: string, text: Partial<PlacementText>): PlacementDetails {
  const given = PLACEMENT_FIELDS.map((field) => [field, numberIn(text[field])] as const);
  return { olt, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}
