import { cache, type ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatCount, formatList, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { RelativeTime } from "@/components/ui/relative-time";
import { paths } from "@/lib/paths";
import type { EventView } from "@/lib/ppv/event-view";
import { listUnreadyEvents } from "@/lib/ppv/list-events";

const SHOWN = 3;

export const loadUnready = cache(listUnreadyEvents);

/** Warns of the events that run or open soon and are not fully armed. */
export async function UnreadyEvents(): Promise<ReactNode> {
  const events = await loadUnready();
  return (
    <>
      {events.slice(0, SHOWN).map((event) => (
        <Warning key={event.id} event={event} />
      ))}
      {events.length > SHOWN && (
        <Notice tone="warn">
          <Link href={paths.ppv({ tab: "list" })}>
            {formatCount(events.length - SHOWN, "more event is", "more events are")} not fully armed
          </Link>
        </Notice>
      )}
    </>
  );
}

function Warning({ event: { id, title, phase, opensAt, orders } }: { event: EventView }): ReactNode {
  const amiss = (["failed", "pending"] as const).filter((state) => orders[state] > 0);
  return (
    <Notice
      tone={orders.failed > 0 ? "bad" : "warn"}
      title={
        <>
          {title}{" "}
          {phase === "running" ? (
            "is running"
          ) : (
            <>
              opens <RelativeTime time={opensAt} />
            </>
          )}{" "}
          and is not fully armed
        </>
      }
      action={
        <ButtonLink href={paths.ppvEvent(id)} size="sm">
          See why
        </ButtonLink>
      }
    >
      {formatList(amiss.map((state) => `${formatNumber(orders[state])} ${state}`))}, of{" "}
      {formatCount(orders.total, "order")}.
    </Notice>
  );
}
