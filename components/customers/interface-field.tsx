"use client";

import clsx from "clsx";
import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { formatCount, formatKbps } from "@/components/ui/format";
import { Mono } from "@/components/ui/mono";
import type { InterfaceSearch, InterfaceSuggestion } from "@/lib/customers/suggest-interfaces";
import { useSuggestions } from "./use-suggestions";

interface InterfaceFieldProps extends Pick<InterfaceSearch, "olt" | "near"> {
  name: InterfaceSearch["role"];
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function indexIn(text: string): number | undefined {
  return /^\d{1,10}$/.test(text.trim()) ? Number(text) : undefined;
}

/** Takes an index as typed, or finds one by the interface's name. */
export function InterfaceField({
  name: role,
  label,
  value,
  onChange,
  ...search
}: InterfaceFieldProps): ReactNode {
  const listId = useId();
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const { items, isCurrent, trouble } = useSuggestions({ ...search, role, q: value });
  const isShown = isOpen && items.length > 0;

  function choose({ ifIndex }: InterfaceSuggestion): void {
    onChange(String(ifIndex));
    setOpen(false);
    setActive(0);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") setOpen(false);
    if (event.key === "Enter" && isOpen) {
      event.preventDefault();
      // A typed index that no interface has must not turn into one that only looks like it.
      const item = active === 0 && indexIn(value) !== undefined ? undefined : items[active];
      if (item && isCurrent) choose(item);
      else if (indexIn(value) !== undefined) setOpen(false);
    }
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    const step = event.key === "ArrowDown" ? 1 : items.length - 1;
    const next = isShown ? (active + step) % items.length : 0;
    setOpen(true);
    setActive(next);
    document.getElementById(`${listId}-${next}`)?.scrollIntoView({ block: "nearest" });
  }

  function hint(): string {
    const index = indexIn(value);
    const exact = items.find(({ ifIndex }) => ifIndex === index);
    if (exact) return [exact.name, describeUse(exact, role)].filter(Boolean).join(" · ");
    if (isCurrent && index !== undefined) return "Not among the interfaces. Used as typed.";
    return isCurrent && items.length === 0
      ? "No interface matches. Type an index."
      : "Search, or type an index.";
  }

  return (
    <div className="relative min-w-0">
      <TextField
        name={role}
        label={label}
        hint={trouble ?? hint()}
        role="combobox"
        autoComplete="off"
        maxLength={200}
        aria-autocomplete="list"
        aria-expanded={isShown}
        aria-controls={listId}
        aria-activedescendant={isShown && active < items.length ? `${listId}-${active}` : undefined}
        data-suggesting={isOpen}
        value={value}
        onChange={(event) => {
          onChange(event.target.value);
          setOpen(true);
          setActive(0);
        }}
        onClick={() => {
          setOpen(true);
        }}
        onBlur={() => {
          setOpen(false);
        }}
        onKeyDown={onKeyDown}
      />
      <ul
        id={listId}
        role="listbox"
        aria-label={`Suggestions for ${label}`}
        hidden={!isShown}
        tabIndex={-1}
        // The field keeps the focus, or its blur would close the list before the click lands.
        onMouseDown={(event) => {
          event.preventDefault();
        }}
        className={clsx(
          "absolute top-15.5 z-10 max-h-60 w-96 overflow-y-auto rounded-lg border bg-raised p-1 shadow-overlay",
          role === "onu" && "right-0",
        )}
      >
        {items.map((item, place) => (
          <li
            key={item.ifIndex}
            id={`${listId}-${place}`}
            role="option"
            aria-selected={place === active}
            onMouseUp={() => {
              choose(item);
            }}
            className="flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 hover:bg-hover aria-selected:bg-hover"
          >
            <span className="truncate font-medium">{item.name}</span> <Mono>{item.ifIndex}</Mono>{" "}
            <span className="ml-auto truncate text-xs text-muted">{describeUse(item, role)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

function describeUse(item: InterfaceSuggestion, role: InterfaceSearch["role"]): string {
  const { customers, customer, lineRate } = item;
  if (role === "onu")
    return item.isNeighbours ? "Serves the nearest port" : formatCount(customers, "customer");
  if (customers === 0) return lineRate ? `Free, ${formatKbps(lineRate / 1000)}` : "Free";
  return customers === 1 && customer ? `Taken by ${customer}` : "Taken";
}
