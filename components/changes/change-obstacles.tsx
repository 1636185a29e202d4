import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import type { ChangeView } from "@/lib/changes/get-change";

/** Why a change waits, and why its targets failed. */
export function ChangeObstacles({ change }: { change: ChangeView }): ReactNode {
  const several = change.counts.total > 1;
  const [failing, ...alsoFailing] = change.parts.filter(({ counts }) => counts.failed > 0);
  const where = failing && alsoFailing.length === 0 ? ` on ${failing.olt}` : "";
  return (
    <>
      {change.parts.map(
        ({ olt, waiting, counts }) =>
          waiting && (
            <Notice
              key={olt}
              tone="warn"
              title={several ? `${formatNumber(counts.pending)} pending on ${olt}` : `Pending on ${olt}`}
            >
              {waiting}
            </Notice>
          ),
      )}
      {change.problems.map(({ cause, detail, count }) => (
        <Notice
          key={cause + detail}
          tone="bad"
          title={several ? `${formatNumber(count)} failed${where}` : `Failed${where}`}
        >
          {detail}
        </Notice>
      ))}
    </>
  );
}
