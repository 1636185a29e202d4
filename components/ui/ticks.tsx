"use client";

import { createContext, use, useState, type ReactNode } from "react";
import { Button } from "./button";
import { formatCount, formatNumber } from "./format";
import { useHydrated } from "./use-hydrated";

interface Ticked {
  /** Whether all that the filter matches are ticked. `marked` are then the exceptions. */
  all: boolean;
  /** Each row's JSON. */
  marked: ReadonlySet<string>;
}

interface Shared extends Ticked {
  total: number;
  set: (ticked: Ticked) => void;
}

const NONE: Ticked = { all: false, marked: new Set() };
const TicksContext = createContext<Shared>({ ...NONE, total: 0, set: () => undefined });

interface TicksProps {
  filter: object;
  /** How many rows the filter matches. */
  total: number;
  startWithAll?: boolean;
  children: ReactNode;
}

/** Keeps a list's ticks across its pages and filters. "All that match" ends when the filter changes. */
export function Ticks({ filter, total, startWithAll = false, children }: TicksProps): ReactNode {
  const scope = JSON.stringify(filter);
  const [state, setState] = useState({ ...NONE, all: startWithAll, scope });
  if (state.scope !== scope) setState({ ...(state.all ? NONE : state), scope });
  const set = (ticked: Ticked): void => {
    setState({ ...ticked, scope });
  };
  return <TicksContext value={{ ...state, total, set }}>{children}</TicksContext>;
}

export interface TickedRows<Row> {
  all: boolean;
  /** The rows ticked, or with `all` those unticked, as they were given to `TickBox`. */
  rows: Row[];
  count: number;
  clear: () => void;
}

export function useTicks<Row>(): TickedRows<Row> {
  const { all, marked, total, set } = use(TicksContext);
  return {
    all,
    rows: [...marked].map((json) => JSON.parse(json) as Row),
    count: all ? Math.max(0, total - marked.size) : marked.size,
    clear: () => {
      set(NONE);
    },
  };
}

/** Ticks one row, or all the rows of a page. */
export function TickBox({ rows, label }: { rows: object[]; label: string }): ReactNode {
  const { all, marked, set } = use(TicksContext);
  const hydrated = useHydrated();
  const ids = rows.map((row) => JSON.stringify(row));
  const ticked = ids.filter((id) => marked.has(id) !== all).length;

  function tick(isOn: boolean): void {
    const next = new Set(marked);
    for (const id of ids) {
      if (isOn === all) next.delete(id);
      else next.add(id);
    }
    set({ all, marked: next });
  }

  return (
    <label className="-m-2 flex w-fit cursor-pointer p-2">
      <input
        type="checkbox"
        aria-label={label}
        disabled={!hydrated}
        checked={ticked === ids.length}
        ref={(box) => {
          if (box) box.indeterminate = ticked > 0 && ticked < ids.length;
        }}
        onChange={(event) => {
          tick(event.target.checked);
        }}
        className="size-3.5 cursor-pointer"
      />
    </label>
  );
}

/** Heads a list: what is ticked, the way to tick all, and `children` as what to do with them. */
export function TickBar({ noun, children }: { noun: string; children?: ReactNode }): ReactNode {
  const { all, marked, total, set } = use(TicksContext);
  if (total === 0 && marked.size === 0) return null;
  const except = marked.size > 0 ? `, except ${formatNumber(marked.size)}` : "";
  const some = marked.size > 0 ? `${formatCount(marked.size, noun)} ticked` : "None ticked";
  return (
    <div className="flex min-h-11 flex-wrap items-center gap-2 border-b py-1.5 pr-2 pl-4">
      <p aria-live="polite" className="mr-1 font-medium tabular-nums">
        {all ? `All ${formatNumber(total)} that match${except}` : some}
      </p>
      {!all && total > 0 && (
        <Button
          size="sm"
          onClick={() => {
            set({ ...NONE, all: true });
          }}
        >
          Tick all {formatNumber(total)} that match
        </Button>
      )}
      {(all || marked.size > 0) && (
        <Button
          size="sm"
          variant="ghost"
          onClick={() => {
            set(NONE);
          }}
        >
          Untick all
        </Button>
      )}
      <div className="ml-auto flex gap-2">{children}</div>
    </div>
  );
}
