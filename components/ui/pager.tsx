"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Query } from "@/lib/paths";
import { ButtonLink } from "./button";
import { formatCount, formatNumber } from "./format";
import { pageNumber } from "./search-params";
import { useUrl } from "./use-url";

/** How many earlier cursors the URL remembers. From further back, Previous leads to the first page. */
const TRAIL_LENGTH = 10;

interface PagerProps {
  total: number;
  pageSize: number;
  noun: string;
  plural?: string;
  /** For a list that pages by `?cursor=`: the next page's, or null. Leave it out to page by `?page=`. */
  next?: string | null;
}

export function Pager({ total, pageSize, noun, plural, next }: PagerProps): ReactNode {
  const url = useUrl();
  const page = pageNumber(url.get("page"));
  if (total === 0 && page === 1) return null;

  const first = (page - 1) * pageSize + 1;
  const last = Math.min(total, page * pageSize);
  const { back, forward } =
    next === undefined
      ? { back: { page: page > 2 ? page - 1 : null }, forward: last < total ? { page: page + 1 } : null }
      : cursorSteps({ page, next, cursor: url.get("cursor"), trail: url.get("trail") });
  const paged = page > 1 || forward !== null;

  return (
    <div className="flex h-11 items-center justify-between border-t pr-2 pl-4 text-xs text-muted tabular-nums">
      <p>
        {paged && first <= last && `${formatNumber(first)}–${formatNumber(last)} of `}
        {formatCount(total, noun, plural)}
      </p>
      {paged && (
        <div className="flex gap-1">
          <ButtonLink
            href={url.hrefWith(back)}
            variant="ghost"
            size="sm"
            disabledReason={page === 1 ? "This is the first page." : null}
          >
            <ChevronLeft /> Previous
          </ButtonLink>
          <ButtonLink
            href={url.hrefWith(forward ?? {})}
            variant="ghost"
            size="sm"
            disabledReason={forward ? null : "This is the last page."}
          >
            Next <ChevronRight />
          </ButtonLink>
        </div>
      )}
    </div>
  );
}

function cursorSteps({
  page,
  next,
  cursor,
  trail,
}: {
  page: number;
  next: string | null;
  cursor: string;
  trail: string;
}): { back: Query; forward: Query | null } {
  const earlier = trail.split(" ").filter(Boolean);
  return {
    back:
      earlier.length > 0
        ? { page: page - 1, cursor: earlier.at(-1), trail: earlier.slice(0, -1).join(" ") }
        : {},
    forward: next
      ? { page: page + 1, cursor: next, trail: [...earlier, cursor].slice(-TRAIL_LENGTH).join(" ") }
      : null,
  };
}
