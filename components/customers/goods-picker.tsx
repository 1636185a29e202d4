"use client";

import { useState, type ReactNode } from "react";
import { Mono } from "@/components/ui/mono";
import { PickerSearch } from "@/components/ui/picker-frame";
import { matchesWords } from "@/lib/db/text-search";
import type { Choice, Good } from "./goods";

const GROUPS = [
  { kind: "package", title: "Packages" },
  { kind: "channel", title: "Premium channels" },
] as const;

interface GoodsPickerProps {
  goods: Good[];
  chosen: Choice[];
  onChange: (chosen: Choice[]) => void;
}

/** A link may have chosen something far down the list. */
function revealChosen(list: HTMLElement | null): void {
  const chosen = list?.querySelector<HTMLElement>(":checked:enabled");
  if (list && chosen) list.scrollTop = chosen.offsetTop - list.clientHeight / 2;
}

export function GoodsPicker({ goods, chosen, onChange }: GoodsPickerProps): ReactNode {
  const [text, setText] = useState("");
  const matching = goods.filter(({ name, id }) => matchesWords(text, [name, id]));

  function row(good: Good): ReactNode {
    const others = chosen.filter(({ kind, id }) => kind !== good.kind || id !== good.id);
    const isChosen = others.length < chosen.length;
    const granted = good.held === "directly" && !isChosen;
    return (
      <label
        key={good.id}
        className="flex h-8 cursor-pointer items-center gap-2.5 rounded-md px-2 hover:bg-hover has-disabled:cursor-default has-disabled:text-faint"
      >
        <input
          type="checkbox"
          aria-label={good.name}
          checked={isChosen || granted}
          disabled={granted}
          onChange={() => {
            onChange(isChosen ? others : [...others, good]);
          }}
          className="size-3.5 shrink-0"
        />
        <span className="truncate">{good.name}</span>
        {good.held && (
          <span className="shrink-0 text-xs text-faint">
            {good.held === "directly" ? "Granted" : "Open already"}
          </span>
        )}
        <span className="ml-auto shrink-0 text-xs text-muted">
          {good.kind === "channel" ? good.detail !== good.name && <Mono>{good.detail}</Mono> : good.detail}
        </span>
      </label>
    );
  }

  return (
    <div className="rounded-lg border border-line-strong">
      <div className="border-b">
        <PickerSearch label="Find a channel or package" value={text} onChange={setText} />
      </div>
      <div ref={revealChosen} className="relative h-[min(22rem,40vh)] overflow-y-auto p-1">
        {matching.length === 0 && (
          <p className="p-6 text-center text-muted">No premium channel or package matches.</p>
        )}
        {GROUPS.map(({ kind, title }) => {
          const group = matching.filter((good) => good.kind === kind);
          return (
            group.length > 0 && (
              <fieldset key={kind} className="min-w-0">
                <legend className="px-2 pt-1.5 pb-1 text-xs text-faint">{title}</legend>
                {group.map(row)}
              </fieldset>
            )
          );
        })}
      </div>
    </div>
  );
}
