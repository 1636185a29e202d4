"use client";

import { useState, type ReactNode } from "react";
import { listEntriesAction } from "@/app/(console)/channels/actions";
import { Button } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/format";
import { Mono } from "@/components/ui/mono";
import { PickerFrame } from "@/components/ui/picker-frame";
import { useLoaded } from "@/components/ui/use-loaded";
import { matchesWords } from "@/lib/db/text-search";

interface ChannelPickerProps {
  /** Addresses. */
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

export function ChannelPicker({ chosen, onChange }: ChannelPickerProps): ReactNode {
  const { value: entries, standIn } = useLoaded(listEntriesAction);
  const [search, setSearch] = useState("");
  // Grouped as on opening, so that no row moves from under the pointer.
  const [atFirst] = useState(new Set(chosen));
  const ticked = new Set(chosen);
  const matching =
    entries?.filter(({ name, address, number }) => matchesWords(search, [name, address, number])) ?? [];
  const others = matching.filter(({ address }) => !atFirst.has(address));
  const groups = [
    { title: "In the package", channels: matching.filter(({ address }) => atFirst.has(address)) },
    { title: "Premium", channels: others.filter(({ premium }) => premium) },
    {
      title: "Free: open to all, unless made premium later",
      channels: others.filter(({ premium }) => !premium),
    },
  ].filter(({ channels }) => channels.length > 0);
  const hasAll = matching.length > 0 && matching.every(({ address }) => ticked.has(address));

  function tick(addresses: string[], on: boolean): void {
    onChange(on ? [...new Set([...chosen, ...addresses])] : chosen.filter((one) => !addresses.includes(one)));
  }

  return (
    <PickerFrame
      legend="Channels"
      searchLabel="Find a channel"
      search={search}
      onSearch={setSearch}
      count={formatNumber(chosen.length)}
      tools={
        <Button
          variant="ghost"
          size="sm"
          disabledReason={matching.length === 0 ? "No channel is listed." : null}
          onClick={() => {
            tick(
              matching.map(({ address }) => address),
              !hasAll,
            );
          }}
        >
          {hasAll ? "Untick all" : "Tick all"}
        </Button>
      }
    >
      <div className="h-[max(12rem,30vh)] overflow-y-auto p-1">
        {!entries && standIn}
        {entries && matching.length === 0 && (
          <p className="p-6 text-center text-muted">No channel matches.</p>
        )}
        {groups.map(({ title, channels }) => (
          <fieldset key={title} className="min-w-0">
            <legend className="px-2 pt-1.5 pb-1 text-xs text-faint">{title}</legend>
            {channels.map(({ address, name, number }) => (
              <label
                key={address}
                className="flex h-8 cursor-pointer items-center gap-2.5 rounded-md px-2 hover:bg-hover"
              >
                <input
                  type="checkbox"
                  aria-label={name}
                  checked={ticked.has(address)}
                  onChange={(event) => {
                    tick([address], event.target.checked);
                  }}
                  className="size-3.5 shrink-0"
                />
                <span className="min-w-7 shrink-0 text-right text-muted tabular-nums">{number}</span>
                <span className="truncate">{name}</span>
                {name !== address && <Mono className="ml-auto shrink-0">{address}</Mono>}
              </label>
            ))}
          </fieldset>
        ))}
      </div>
    </PickerFrame>
  );
}
