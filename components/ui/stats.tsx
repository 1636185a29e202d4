import clsx from "clsx";
import NextLink from "next/link";
import type { ReactNode } from "react";
import { formatNumber } from "./format";
import { TONE_TEXT, type Tone } from "./tone";

export interface Stat {
  label: string;
  value: number;
  /** Of a value that is not zero. */
  tone?: Tone;
  note?: string;
  href: string;
}

/** A row of figures, each a link to what it counts. */
export function Stats({ label, stats }: { label: string; stats: Stat[] }): ReactNode {
  return (
    <ul
      aria-label={label}
      className="grid auto-cols-fr grid-flow-col divide-x overflow-clip rounded-lg border"
    >
      {stats.map(({ label: name, value, tone, note, href }) => (
        <li key={name}>
          <NextLink
            href={href}
            prefetch={false}
            className="flex h-full flex-col gap-0.5 px-4 py-3 -outline-offset-2 hover:bg-subtle"
          >
            <span className="text-xs text-muted">{name}</span>
            <span
              className={clsx(
                "text-2xl font-semibold tracking-tight tabular-nums",
                value === 0 ? "text-faint" : tone && TONE_TEXT[tone],
              )}
            >
              {formatNumber(value)}
            </span>
            {note && <span className="text-xs text-faint">{note}</span>}
          </NextLink>
        </li>
      ))}
    </ul>
  );
}
