import clsx from "clsx";
import NextLink from "next/link";
import type { ReactNode } from "react";
import { formatNumber } from "./format";

/** More tabs than this fit a narrow screen only without their counts. */
const MOST_WITH_COUNTS = 7;

export interface Tab {
  id: string;
  label: string;
  href: string;
  count?: number;
}

/** Links, so that the open tab lives in the URL. */
export function Tabs({ label, tabs, current }: { label: string; tabs: Tab[]; current: string }): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-3 border-b lg:gap-x-5">
      {tabs.map((tab) => (
        <NextLink
          key={tab.id}
          href={tab.href}
          scroll={false}
          prefetch={false}
          aria-current={tab.id === current ? "page" : undefined}
          className={clsx(
            "-mb-px flex h-9 items-center gap-1.5 border-b-2 font-medium",
            tab.id === current
              ? "border-accent-solid text-ink"
              : "border-transparent text-muted hover:text-ink",
          )}
        >
          {tab.label}
          {tab.count !== undefined && (
            <span
              className={clsx(
                "rounded-sm bg-hover px-1 text-xs font-normal text-muted tabular-nums",
                tabs.length > MOST_WITH_COUNTS && "max-lg:hidden",
              )}
            >
              {formatNumber(tab.count)}
            </span>
          )}
        </NextLink>
      ))}
    </nav>
  );
}
