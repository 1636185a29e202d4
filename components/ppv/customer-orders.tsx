import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { PanelButton } from "@/components/ui/panel";
import { RelativeTime } from "@/components/ui/relative-time";
import type { Look } from "@/components/ui/tone";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";
import { paths } from "@/lib/paths";
import { listCustomerOrders, type CustomerOrder, type Offer } from "@/lib/ppv/list-customer-orders";
import { LookBadge, ORDER_STATES } from "./event-status";
import { OrderDialogs } from "./order-dialogs";

const OFFERS_SHOWN = 4;

interface Props {
  customer: CustomerExplanation;
  barred: string | undefined;
}

export async function CustomerOrders({
  customer: { id, olt, onu, port, name, account },
  barred,
}: Props): Promise<ReactNode> {
  if (id === null) return null;
  const { current, offers, past, pastTotal } = await listCustomerOrders({ customerId: id, olt });
  const search = account ?? name;
  const button = (panel: string, event: Offer, label: string): ReactNode => (
    <PanelButton
      panel={panel}
      subject={String(event.id)}
      size="sm"
      variant={panel === "order" ? "secondary" : "ghost"}
      aria-label={panel === "order" ? `Order ${event.title}` : `Cancel the order of ${event.title}`}
      disabledReason={barred}
    >
      {label}
    </PanelButton>
  );

  return (
    <>
      {current.length + offers.length + pastTotal > 0 && (
        <Card title="Pay-per-view" flush>
          <Group label="Ordered">
            {current.map((order) => (
              <Row
                key={order.event.id}
                event={order.event}
                order={order}
                action={button("cancel-order", order.event, "Cancel")}
              />
            ))}
          </Group>
          <Group
            label="On sale"
            more={
              offers.length > OFFERS_SHOWN && (
                <PanelButton panel="order" size="sm" variant="ghost" disabledReason={barred}>
                  All {formatNumber(offers.length)}
                </PanelButton>
              )
            }
          >
            {offers.slice(0, OFFERS_SHOWN).map((event) => (
              <Row key={event.id} event={event} action={button("order", event, "Order")} />
            ))}
          </Group>
          <Group
            label="Earlier"
            more={
              pastTotal > past.length &&
              search && (
                <Link href={paths.ppv({ tab: "archive", q: search })} variant="quiet" className="px-2">
                  Archive
                </Link>
              )
            }
          >
            {past.map((order) => (
              <Row key={order.event.id} event={order.event} order={order} />
            ))}
          </Group>
        </Card>
      )}
      {!barred && <OrderDialogs place={{ olt, onu, port }} offers={offers} />}
    </>
  );
}

function Group({
  label,
  more,
  children,
}: {
  label: string;
  more?: ReactNode;
  children: ReactNode[];
}): ReactNode {
  if (children.length === 0) return null;
  return (
    <div className="border-b pb-1 last:border-0">
      <div className="flex h-8 items-center justify-between pr-2 pl-4 text-xs text-muted">
        <h3>{label}</h3>
        {more}
      </div>
      <ul aria-label={label}>{children}</ul>
    </div>
  );
}

function Row({
  event,
  order,
  action,
}: {
  event: Offer;
  order?: CustomerOrder;
  action?: ReactNode;
}): ReactNode {
  return (
    <li className="flex items-center gap-2 pr-2 pb-2 pl-4">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <Link href={paths.ppvEvent(event.id)} variant="strong">
          {event.title}
        </Link>
        <p className="text-xs text-muted">
          {event.channelName}, {event.phase === "running" ? "on now" : <RelativeTime time={event.start} />}
        </p>
        {order && <LookBadge look={lookOf(order)} />}
        {order?.state === "failed" && <p className="text-xs text-muted">{order.problem}</p>}
      </div>
      {action}
    </li>
  );
}

function lookOf({ state, openedAt, event: { phase } }: CustomerOrder): Look {
  if (state === "failed" || state === "cancelled") return ORDER_STATES[state];
  if (phase === "over")
    return openedAt
      ? { label: "Was open", tone: "neutral" }
      : { label: "Opening not confirmed", tone: "warn" };
  if (state === "covered") return { label: "Holds the channel anyway", tone: "good" };
  return state === "armed" && openedAt ? { label: "Open", tone: "good" } : ORDER_STATES[state];
}
