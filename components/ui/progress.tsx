import clsx from "clsx";
import type { ReactNode } from "react";
import { TONE_FILL, type Tone } from "./tone";

interface ProgressProps {
  label: string;
  /** A number, or shares of several tones side by side. Leave it out while the end is unknown. */
  value?: number | { tone: Tone; value: number }[];
  max?: number;
  className?: string;
}

export function Progress({ label, value, max = 1, className }: ProgressProps): ReactNode {
  const shares = typeof value === "number" ? [{ tone: "busy" as const, value }] : value;
  const done = shares?.reduce((sum, share) => sum + share.value, 0);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={done}
      className={clsx("flex h-1.5 overflow-hidden rounded-full bg-hover", className)}
    >
      {shares?.map((share, place) => (
        <div
          key={place}
          className={clsx(
            "transition-[width] duration-500",
            TONE_FILL[share.tone],
            share.value > 0 && "min-w-1",
          )}
          style={{ width: `${max > 0 ? (100 * share.value) / max : 0}%` }}
        />
      )) ?? <div className="w-1/3 animate-sweep rounded-full bg-accent-solid" />}
    </div>
  );
}
