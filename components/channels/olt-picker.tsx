"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/format";
import { PickerFrame } from "@/components/ui/picker-frame";
import type { PlacementOption } from "@/lib/catalog/placement-options";
import type { PlacementDetails } from "@/lib/changes/requests/catalog-requests";
import { matchesWords } from "@/lib/db/text-search";
import { detailsOf, withSuggestions, type PlacementText } from "./drafts";
import { PlacementFields } from "./placement-fields";

/** What was typed for each ticked OLT, by its name. */
export type Ticked = ReadonlyMap<string, Partial<PlacementText>>;

interface Choice {
  options: PlacementOption[];
  premium: boolean;
  ticked: Ticked;
}

function obstacleOn({ obstacle, conditionalAccess }: PlacementOption, premium: boolean): string | null {
  return obstacle ?? (premium && !conditionalAccess ? "No conditional access: free channels only." : null);
}

export function placementsOf({ options, premium, ticked }: Choice): PlacementDetails[] {
  return options.flatMap((option) => {
    const typed = ticked.get(option.olt);
    if (!typed || obstacleOn(option, premium)) return [];
    return detailsOf(option.olt, { ...withSuggestions(typed, option), ...(!premium && { key: "" }) });
  });
}

export function OltPicker({
  onChange,
  ...choice
}: Choice & { onChange: (ticked: Ticked) => void }): ReactNode {
  const { options, premium, ticked } = choice;
  const [search, setSearch] = useState("");
  const placed = placementsOf(choice).map(({ olt }) => olt);
  const matching = options.filter(({ olt }) => matchesWords(search, [olt]));
  const open = matching.filter((option) => !obstacleOn(option, premium)).map(({ olt }) => olt);
  const hasAll = open.length > 0 && open.every((olt) => ticked.has(olt));

  function tick(olts: string[], on: boolean): void {
    const fresh = olts.map((olt) => [olt, {}] as const);
    onChange(new Map(on ? [...fresh, ...ticked] : [...ticked].filter(([olt]) => !olts.includes(olt))));
  }

  function row(option: PlacementOption): ReactNode {
    const { olt } = option;
    const obstacle = obstacleOn(option, premium);
    const typed = obstacle ? undefined : ticked.get(olt);
    return (
      <div key={olt} role="group" aria-label={olt}>
        <label className="flex min-h-9 cursor-pointer items-center gap-2.5 px-3 hover:bg-subtle has-disabled:cursor-default has-disabled:text-faint">
          <input
            type="checkbox"
            checked={typed !== undefined}
            disabled={obstacle !== null}
            onChange={(event) => {
              tick([olt], event.target.checked);
            }}
            className="size-3.5 shrink-0"
          />
          <span className="truncate font-medium">{olt}</span>
          {obstacle && <span className="ml-auto py-1 text-right text-xs">{obstacle}</span>}
        </label>
        {typed && (
          <div className="pr-3 pb-3 pl-9 text-xs">
            <PlacementFields
              position={placed.indexOf(olt)}
              ports={option.ports}
              premium={premium}
              text={withSuggestions(typed, option)}
              onChange={(edit) => {
                onChange(new Map(ticked).set(olt, { ...typed, ...edit }));
              }}
            />
          </div>
        )}
      </div>
    );
  }

  return (
    <PickerFrame
      legend="OLTs"
      searchLabel="Find an OLT"
      search={search}
      onSearch={setSearch}
      count={`${formatNumber(placed.length)} of ${formatNumber(options.length)}`}
      tools={
        <Button
          variant="ghost"
          size="sm"
          disabledReason={open.length === 0 ? "No OLT listed can take this channel." : null}
          onClick={() => {
            tick(open, !hasAll);
          }}
        >
          {hasAll ? "Untick all" : "Tick all"}
        </Button>
      }
    >
      <div className="max-h-[max(14rem,34vh)] divide-y overflow-y-auto">
        {matching.length === 0 && <p className="p-6 text-center text-muted">No OLT to choose from.</p>}
        {matching.map(row)}
      </div>
    </PickerFrame>
  );
}
