import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatCount, formatList } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { LocalTime, RelativeTime } from "@/components/ui/relative-time";
import type { ChangeView } from "@/lib/changes/get-change";
import { paths } from "@/lib/paths";
import { lookOfChange } from "./change-status";

/** Where a change stands, in a sentence. `ChangeObstacles` speaks for targets that wait or have failed. */
export function ChangeOutcome({ change }: { change: ChangeView }): ReactNode {
  const { status, runAt, endedAt, error, parts } = change;
  if (error) {
    return (
      <Notice tone="bad" title="This change could not start at its time, and changed nothing">
        {error}
      </Notice>
    );
  }
  if (change.held) {
    return (
      <Notice
        tone="warn"
        title="Held after a restore"
        action={<ButtonLink href={paths.restore()}>Review</ButtonLink>}
      >
        It was scheduled when the backup was taken, and may have run or been cancelled since. It does not
        start until it is released.
      </Notice>
    );
  }
  if (status === "scheduled" && runAt) {
    const title = (
      <>
        Scheduled for <LocalTime time={runAt} zone />
      </>
    );
    return (
      <Notice title={title}>
        It starts <RelativeTime time={runAt} />, and reaches whoever its selection finds then. Until then
        nothing changes, and it can be cancelled.
      </Notice>
    );
  }
  if (status === "cancelled") return <Notice title="Cancelled">{describeCancellation(change)}</Notice>;
  if (status === "confirmed" && endedAt) {
    const title = (
      <>
        Confirmed <RelativeTime time={endedAt} />
      </>
    );
    return (
      <Notice tone="good" title={title}>
        {describeConfirmation(change)}
      </Notice>
    );
  }
  return (
    lookOfChange(change).tone === "busy" && (
      <Notice tone="busy" title={`Writing to ${formatList(parts.map(({ olt }) => olt))}`}>
        This goes on if you close the dialog or the tab.
      </Notice>
    )
  );
}

function describeCancellation({ counts: { total, cancelled, confirmed } }: ChangeView): string {
  if (total === cancelled) return "Nothing had been written, so everything is as it was.";
  const kept = confirmed > 0 ? ` It stands for the ${formatCount(confirmed, "row")} already written.` : "";
  return `It was taken back for ${formatCount(cancelled, "row")} not yet written.${kept}`;
}

function describeConfirmation({ action, parts, counts }: ChangeView): string {
  const olts = formatList(parts.map(({ olt }) => olt));
  if (counts.total === 0) return "Recorded. No OLT needed a write.";
  if (action === "adopt-drift") return `Recorded. Nothing was written to ${olts}.`;
  return counts.confirmed > 0
    ? `Written to ${olts} and read back.`
    : `A fresh read of ${olts} showed that no write was needed.`;
}
