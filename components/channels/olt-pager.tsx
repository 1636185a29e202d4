import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/format";
import { OLTS_PER_PAGE, type ChannelMatrix } from "@/lib/catalog/channel-matrix";
import { paths, type Query } from "@/lib/paths";

/** Moves the matrix sideways, and keeps its page of channels. */
export function OltPager({ matrix, query }: { matrix: ChannelMatrix; query: Query }): ReactNode {
  const { oltPage, oltTotal, olts } = matrix;
  if (oltTotal <= OLTS_PER_PAGE) return null;
  const skipped = (oltPage - 1) * OLTS_PER_PAGE;
  const last = skipped + olts.length;
  return (
    <div className="ml-auto flex items-center gap-1 text-xs text-muted tabular-nums">
      OLTs {formatNumber(skipped + 1)}–{formatNumber(last)} of {formatNumber(oltTotal)}
      <ButtonLink
        href={paths.channelMatrix({ ...query, oltPage: oltPage > 2 ? oltPage - 1 : null })}
        scroll={false}
        variant="ghost"
        size="icon"
        aria-label="Previous OLTs"
        disabledReason={skipped === 0 ? "These are the first OLTs." : null}
      >
        <ChevronLeft />
      </ButtonLink>
      <ButtonLink
        href={paths.channelMatrix({ ...query, oltPage: oltPage + 1 })}
        scroll={false}
        variant="ghost"
        size="icon"
        aria-label="Next OLTs"
        disabledReason={last === oltTotal ? "These are the last OLTs." : null}
      >
        <ChevronRight />
      </ButtonLink>
    </div>
  );
}
