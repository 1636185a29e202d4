"use client";

import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import { linePath } from "./line-path";

const DAY_MS = 86_400_000;
const HOUR_MS = 3_600_000;

export interface Line {
  label: string;
  /** A text colour's class. */
  colour: string;
  /** In per cent, one for each step. */
  values: (number | null)[];
}

interface Props {
  /** Null if the times are not known, and the steps are then only counted. */
  start: number | null;
  stepMs: number;
  ceiling: number;
  lines: Line[];
}

/** The legend gives the values under the pointer, or else the latest. */
export function LineChart({ start, stepMs, ceiling, lines }: Props): ReactNode {
  const hydrated = useHydrated();
  const [hovered, setHovered] = useState<number | null>(null);
  const steps = Math.max(...lines.map(({ values }) => values.length));
  const latest = Math.max(0, ...lines.map(({ values }) => values.findLastIndex((value) => value !== null)));
  const shown = hovered ?? latest;
  const format = new Intl.DateTimeFormat("en-GB", {
    hour: "2-digit",
    minute: "2-digit",
    ...(steps * stepMs > DAY_MS && { day: "numeric", month: "short" }),
    ...(steps * stepMs < HOUR_MS && { second: "2-digit" }),
  });
  // Only the browser knows its time zone.
  const timeAt = (step: number): string =>
    start === null ? `${(step * stepMs) / 1000} s` : hydrated ? format.format(start + step * stepMs) : "";
  const across = (step: number): string => `${(100 * (step + 0.5)) / steps}%`;

  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 text-xs text-muted tabular-nums">
      <div aria-hidden className="-my-2 flex flex-col justify-between text-right whitespace-nowrap">
        {[ceiling, ceiling / 2, 0].map((percent) => (
          <span key={percent}>{percent} %</span>
        ))}
      </div>
      <div
        role="img"
        aria-label={lines
          .map(({ label, values }) => `${label} at most ${Math.max(0, ...values.map(Number))} %`)
          .join(", ")}
        className="relative h-36 cursor-crosshair touch-pan-y border-y"
        onPointerMove={({ clientX, currentTarget }) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          setHovered(Math.max(0, Math.min(steps - 1, Math.floor(((clientX - left) / width) * steps))));
        }}
        onPointerLeave={() => setHovered(null)}
      >
        <div className="absolute inset-x-0 top-1/2 border-t" />
        {hovered !== null && (
          <div className="absolute inset-y-0 border-l border-line-strong" style={{ left: across(hovered) }} />
        )}
        <svg
          viewBox={`0 0 ${steps} 100`}
          preserveAspectRatio="none"
          className="relative size-full overflow-visible"
        >
          {lines.map(({ label, colour, values }) => (
            <path
              key={label}
              d={linePath(values, ceiling)}
              className={colour}
              fill="none"
              stroke="currentColor"
              strokeWidth={1.5}
              strokeLinecap="round"
              strokeLinejoin="round"
              vectorEffect="non-scaling-stroke"
            />
          ))}
        </svg>
        {lines.map(
          ({ label, colour, values: { [shown]: value = null } }) =>
            value !== null && (
              <span
                key={label}
                className={clsx(
                  "absolute size-1.5 -translate-x-1/2 translate-y-1/2 rounded-full bg-current",
                  colour,
                )}
                style={{ left: across(shown), bottom: `${(100 * Math.min(value, ceiling)) / ceiling}%` }}
              />
            ),
        )}
      </div>
      <div aria-hidden className="col-start-2 mt-1 flex h-4 justify-between">
        {[0, 1, 2, 3].map((third) => (
          <span key={third}>{timeAt((third * steps) / 3)}</span>
        ))}
      </div>
      <div className="col-start-2 mt-2 flex flex-wrap items-center gap-x-4 gap-y-1">
        {lines.map(({ label, colour, values: { [shown]: value = null } }) => (
          <span key={label} className="flex items-center gap-1.5">
            <span className={clsx("h-0.5 w-3 rounded-full bg-current", colour)} />
            {label} <span className="font-medium text-ink">{value === null ? "–" : `${value} %`}</span>
          </span>
        ))}
        <span className="ml-auto">{timeAt(shown)}</span>
      </div>
    </div>
  );
}
