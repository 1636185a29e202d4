"use client";

import { useRouter } from "next/navigation";
import { useState, type PointerEvent, type ReactNode } from "react";
import { formatCount, formatDuration, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { useHydrated } from "@/components/ui/use-hydrated";
import { useUrl } from "@/components/ui/use-url";
import type { DenialSeries } from "@/lib/events/denial-figures";
import type { Layer } from "./chart-layers";

const DAY_MS = 86_400_000;

/** Stacked bars. Dragging across them puts that range in the URL. */
export function DenialChart({
  start,
  step,
  bars,
  layers,
}: Omit<DenialSeries, "points"> & { layers: Layer[] }): ReactNode {
  const url = useUrl();
  const router = useRouter();
  const hydrated = useHydrated();
  const [hovered, setHovered] = useState<number | null>(null);
  const [anchor, setAnchor] = useState<number | null>(null);

  const totals = Array.from({ length: bars }, (_, bar) =>
    layers.reduce((sum, { counts }) => sum + (counts[bar] ?? 0), 0),
  );
  const top = roundUp(Math.max(...totals));
  const span =
    hovered === null
      ? null
      : { first: Math.min(anchor ?? hovered, hovered), end: Math.max(anchor ?? hovered, hovered) + 1 };
  const timeAt = (bar: number): Date => new Date(start + bar * step);
  const format = new Intl.DateTimeFormat("en-GB", {
    ...(bars * step > DAY_MS && { day: "numeric", month: "short" }),
    ...(step < DAY_MS && { hour: "2-digit", minute: "2-digit" }),
  });
  // Only the browser knows its time zone.
  const labelAt = (bar: number): string => (hydrated ? format.format(timeAt(bar)) : "");

  function barAt({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.max(0, Math.min(bars - 1, Math.floor(((clientX - left) / width) * bars)));
  }

  function release(): void {
    setAnchor(null);
    if (anchor === null || !span) return;
    setHovered(null);
    const range = { from: timeAt(span.first).toISOString(), to: timeAt(span.end).toISOString(), last: null };
    router.push(url.hrefWith(range), { scroll: false });
  }

  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 text-xs text-muted">
      <div aria-hidden className="-my-2 flex flex-col justify-between text-right tabular-nums">
        {[top, top / 2, 0].map((count) => (
          <span key={count}>{formatNumber(count)}</span>
        ))}
      </div>
      <div
        role="img"
        aria-label={`${formatCount(
          totals.reduce((a, b) => a + b),
          "denial",
        )}, at most ${formatNumber(Math.max(...totals))} in ${formatDuration(step)}`}
        className="relative flex h-36 cursor-crosshair touch-pan-y border-y select-none"
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(barAt(event));
          setHovered(barAt(event));
        }}
        onPointerMove={(event) => {
          setHovered(barAt(event));
        }}
        onPointerUp={release}
        onPointerLeave={() => {
          setHovered(null);
          setAnchor(null);
        }}
      >
        <div className="absolute inset-x-0 top-1/2 border-t" />
        {span && (
          <div
            className="absolute inset-y-0 bg-accent/15"
            style={{
              left: `${(100 * span.first) / bars}%`,
              width: `${(100 * (span.end - span.first)) / bars}%`,
            }}
          />
        )}
        {totals.map((_, bar) => (
          <div key={bar} className="relative flex min-w-0 flex-1 flex-col-reverse px-px">
            {layers.map(
              ({ label, colour, counts: { [bar]: count = 0 } }) =>
                count > 0 && (
                  <div
                    key={label}
                    className="min-h-0.5"
                    style={{ height: `${(100 * count) / top}%`, background: colour }}
                  />
                ),
            )}
          </div>
        ))}
      </div>
      <div aria-hidden className="col-start-2 mt-1 flex h-4 justify-between tabular-nums">
        {[0, 1, 2, 3, 4].map((quarter) => (
          <span key={quarter}>{labelAt((quarter * bars) / 4)}</span>
        ))}
      </div>
      <div className="col-start-2 mt-2 flex min-h-6 flex-wrap items-center gap-x-4">
        {layers.map(({ label, colour, counts, query }) => (
          <span key={label} className="flex h-6 items-center gap-1.5">
            <span className="size-2 rounded-xs" style={{ background: colour }} />
            {query ? (
              <Link href={url.hrefWith(query)} variant="quiet" scroll={false}>
                {label}
              </Link>
            ) : (
              label
            )}
            <span className="font-medium text-ink tabular-nums">
              {formatNumber(counts.slice(span?.first, span?.end).reduce((a, b) => a + b, 0))}
            </span>
          </span>
        ))}
        <span className="ml-auto tabular-nums">
          {span
            ? `${labelAt(span.first)} to ${labelAt(span.end)}`
            : `Each bar is ${formatDuration(step)}. Drag to choose a range.`}
        </span>
      </div>
    </div>
  );
}

/** To an even number with few digits, so that the middle line has a whole one too. */
function roundUp(most: number): number {
  const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(Math.max(1, most / 4))));
  return Math.max(2, Math.ceil(most / unit) * unit);
}
