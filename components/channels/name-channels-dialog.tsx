"use client";

import { useState, type ReactNode } from "react";
import { listEntriesAction } from "@/app/(console)/channels/actions";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { TextField } from "@/components/ui/field";
import { formatCount } from "@/components/ui/format";
import { Mono } from "@/components/ui/mono";
import { usePanel } from "@/components/ui/panel";
import { useLoaded } from "@/components/ui/use-loaded";
import type { ChannelDetails } from "@/lib/changes/requests/catalog-requests";
import { numberIn } from "./drafts";

const MOST_AT_ONCE = 100;
const GRID = "grid grid-cols-[8.5rem_minmax(0,1fr)_6rem] gap-x-3 px-3";

type Typed = Partial<Record<"name" | "number", string>>;

export function NameChannelsDialog(): ReactNode {
  const { panel, close } = usePanel();
  return panel === "name-channels" && <NameChannels onClose={close} />;
}

function NameChannels({ onClose }: { onClose: () => void }): ReactNode {
  const { value: entries, standIn } = useLoaded(listEntriesAction);
  const [typed, setTyped] = useState<Partial<Record<string, Typed>>>({});
  const unnamed = entries?.filter(({ name, address }) => name === address) ?? [];
  const rows = unnamed.flatMap(({ address }): ChannelDetails[] => {
    const row = { address, name: typed[address]?.name?.trim(), number: numberIn(typed[address]?.number) };
    if (row.name) return [row];
    return row.number === undefined ? [] : [{ address, number: row.number }];
  });

  function field(address: string, part: keyof Typed, placeholder?: string): ReactNode {
    const position = rows.findIndex((row) => row.address === address);
    return (
      <TextField
        name={`rows.${position < 0 ? address : position}.${part}`}
        label={`${part === "name" ? "Name" : "Number"} of ${address}`}
        className="[&>label]:sr-only"
        autoComplete="off"
        placeholder={placeholder}
        value={typed[address]?.[part] ?? ""}
        onChange={(event) => {
          setTyped({ ...typed, [address]: { ...typed[address], [part]: event.target.value } });
        }}
      />
    );
  }

  return (
    <ChangeDialog
      open
      wide
      onClose={onClose}
      title="Name channels"
      description="Nothing is written to an OLT. Leave blank those you do not know."
      submitLabel="Save"
      prompt="Type a name first."
      request={rows.length > 0 ? { action: "import-channels", rows } : null}
    >
      {entries ? (
        <div className="overflow-clip rounded-lg border border-line-strong">
          <div aria-hidden className={`${GRID} border-b bg-subtle py-2 text-xs font-medium text-muted`}>
            <span>Address</span>
            <span>Name</span>
            <span>Number</span>
          </div>
          <div className="relative flex max-h-[45vh] flex-col gap-1.5 overflow-y-auto py-2">
            {unnamed.slice(0, MOST_AT_ONCE).map(({ address, number }) => (
              <div key={address} className={GRID}>
                <Mono className="leading-8">{address}</Mono>
                {field(address, "name")}
                {field(address, "number", number?.toString())}
              </div>
            ))}
            {unnamed.length === 0 && <p className="p-4 text-center text-muted">Every channel has a name.</p>}
            {unnamed.length > MOST_AT_ONCE && (
              <p className="px-3 text-xs text-muted">
                {formatCount(unnamed.length - MOST_AT_ONCE, "more channel")} will be listed once these are
                named.
              </p>
            )}
          </div>
        </div>
      ) : (
        standIn
      )}
    </ChangeDialog>
  );
}
