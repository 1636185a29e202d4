import type { ReactNode } from "react";
import { formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { IntakeStatus } from "@/lib/events/intake-status";
import { paths } from "@/lib/paths";

const LATELY_MS = 3_600_000;

/** Every reason why the dashboard may be missing something. */
export function IntakeNotices({ intake, now }: { intake: IntakeStatus; now: number }): ReactNode {
  const { receivers, silenced, discards } = intake;
  const lately = discards.filter(({ lastAt }) => now - lastAt.getTime() < LATELY_MS);
  const wereDropped = lately.some(({ reason }) => reason === "overflow");
  return (
    <>
      {receivers.length === 0 && (
        <Notice tone="warn" title="No trap receiver is running">
          No denial can arrive until Lineup is started with its traps role.
        </Notice>
      )}
      {silenced[0] !== undefined && (
        <Notice tone="warn">
          Denial traps are turned off on {formatList(silenced)}.{" "}
          <Link href={paths.olt(silenced[0], { tab: "traps" })} variant="inline">
            Turn them on
          </Link>
        </Notice>
      )}
      {lately.length > 0 && (
        <Notice tone={wereDropped ? "warn" : "neutral"}>
          In the last hour, traps were {wereDropped ? "dropped, so counts here are too low" : "refused"}.{" "}
          <Link href={paths.events({ tab: "intake" })} variant="inline">
            See how many, and why
          </Link>
        </Notice>
      )}
    </>
  );
}
