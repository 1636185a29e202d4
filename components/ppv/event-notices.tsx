import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatCount, formatList, formatNumber } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { RelativeTime } from "@/components/ui/relative-time";
import { paths } from "@/lib/paths";
import type { EventView } from "@/lib/ppv/event-view";
import type { EventDetail, EventOnOlt } from "@/lib/ppv/get-event";
import { readinessOf } from "./event-status";
import { judgeClock } from "./judge-clock";

/** Whether the event is ready, then each thing that stands in its way. */
export function EventNotices({ event }: { event: EventDetail }): ReactNode {
  const { id, cancelledAt, orders } = event;
  if (cancelledAt) {
    return (
      <Notice
        title={
          <>
            Cancelled <RelativeTime time={cancelledAt} />
          </>
        }
      >
        {orders.cancelled > 0 && `The archive keeps its ${formatCount(orders.cancelled, "cancelled order")}.`}
      </Notice>
    );
  }
  const olts = event.olts.filter((share) => share.orders.total > 0);
  const isSettled = (share: EventOnOlt): boolean => share.orders.closed === share.orders.total;
  return (
    <div className="flex flex-col gap-2">
      <Notice tone={readinessOf(event)?.tone} title={headlineOf(event)} />
      {olts.flatMap(({ olt, problems }) =>
        problems.map(({ detail, count }) => (
          <Notice
            key={`${olt} ${detail}`}
            tone="bad"
            title={`${formatCount(count, "order")} failed on ${olt}`}
            action={
              <ButtonLink href={`${paths.ppvEvent(id, { state: "failed" })}#orders`} size="sm">
                Show
              </ButtonLink>
            }
          >
            {detail}
          </Notice>
        )),
      )}
      {olts.map(
        (share) =>
          share.waiting &&
          !isSettled(share) && (
            <Notice key={share.olt} tone="warn">
              {share.waiting}
            </Notice>
          ),
      )}
    </div>
  );
}

function headlineOf({ phase, orders }: EventView): string {
  const { total, failed, pending, opened, closed } = orders;
  const of = (count: number): string => `${formatNumber(count)} of ${formatCount(total, "order")}`;
  if (total === 0) return phase === "over" ? "It had no orders" : "No orders yet, so there is nothing to arm";
  if (phase === "over")
    return `Opening was confirmed for ${of(opened)}, and closing for ${formatNumber(closed)}`;
  if (failed + pending > 0) return `Not ready: ${of(failed + pending)} not armed`;
  return phase === "running"
    ? `Running: confirmed open for ${of(opened)}`
    : `Ready: ${of(total)} armed or covered`;
}

/** OLTs with the same thing to be said of them share a notice. */
export function ClockNotices({ event: { phase, olts } }: { event: EventDetail }): ReactNode {
  if (phase === "over" || phase === "cancelled") return null;
  const judged = olts.flatMap(({ olt, timing, orders }) =>
    timing && orders.total > 0 ? [{ olt, ...judgeClock(timing) }] : [],
  );
  const doubtful = judged.filter(({ tone }) => tone !== "good");
  return [...new Map(doubtful.map((look) => [look.label, look])).values()].map(({ label, tone, advice }) => (
    <Notice
      key={label}
      tone={tone}
      title={`${label}: ${formatList(doubtful.filter((look) => look.label === label).map(({ olt }) => olt))}`}
    >
      {advice}
    </Notice>
  ));
}
