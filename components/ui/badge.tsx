import clsx from "clsx";
import type { ReactNode } from "react";
import { TONE_TEXT, TONE_WASH, type Tone } from "./tone";

interface BadgeProps {
  tone?: Tone;
  /** Without the wash: for the ordinary state in a long list, so that the exceptions stand out. */
  quiet?: boolean;
  children: ReactNode;
}

export function Badge({ tone = "neutral", quiet = false, children }: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex h-5 items-center gap-1.5 rounded-sm align-middle text-xs whitespace-nowrap",
        TONE_TEXT[tone],
        !quiet && ["px-1.5 font-medium", TONE_WASH[tone]],
      )}
    >
      <span
        className={clsx("size-1.5 shrink-0 rounded-full bg-current", tone === "busy" && "animate-pulse")}
      />
      <span className={clsx(quiet && "text-muted")}>{children}</span>
    </span>
  );
}

/** A label that is no state, such as a package's name. */
export function Tag({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="inline-block max-w-56 truncate rounded-sm border px-1.5 align-middle text-xs leading-4.5 font-normal text-muted">
      {children}
    </span>
  );
}
