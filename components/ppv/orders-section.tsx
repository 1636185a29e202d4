import { Download, Plus, SearchX, Ticket } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { customerLabel } from "@/components/customers/customer-label";
import { BadLink } from "@/components/ui/bad-link";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { namedOptions, optionsOf } from "@/components/ui/options";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { RelativeTime } from "@/components/ui/relative-time";
import type { FlatParams } from "@/components/ui/search-params";
import { Table, type Column } from "@/components/ui/table";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";
import { orderFilter } from "@/lib/ppv/filters";
import type { EventDetail } from "@/lib/ppv/get-event";
import { listOrders, type OrderView } from "@/lib/ppv/list-orders";
import { LookBadge, ORDER_STATES } from "./event-status";

const pageQuery = z.object({ ...orderFilter.shape, cursor: listFields.cursor });
const STATE_OPTIONS = optionsOf(ORDER_STATES);

const when = (time: Date | null): ReactNode =>
  time ? <RelativeTime time={time} /> : <Blank label="Not confirmed" />;

const COLUMNS: Column<OrderView>[] = [
  {
    header: "Customer",
    className: "wrap-anywhere",
    cell: (order) => (
      <>
        <Link href={paths.customer(order)} variant="strong" className="mr-1">
          {customerLabel(order)}
        </Link>{" "}
        {order.name && <Mono className="inline-block">{order.account}</Mono>}
      </>
    ),
  },
  { header: "OLT", cell: ({ olt }) => olt },
  {
    header: "State",
    cell: ({ state, problem }) => (
      <>
        <LookBadge look={ORDER_STATES[state]} />
        {state === "failed" && <p className="max-w-xs text-xs wrap-anywhere text-muted">{problem}</p>}
      </>
    ),
  },
  { header: "Ordered", secondary: true, className: "text-muted", cell: ({ orderedAt }) => when(orderedAt) },
  { header: "Seen open", className: "text-muted", cell: ({ openedAt }) => when(openedAt) },
  { header: "Seen closed", className: "text-muted", cell: ({ closedAt }) => when(closedAt) },
];

interface OrdersSectionProps {
  event: EventDetail;
  params: FlatParams;
  /** Why nothing can be ordered or cancelled. */
  barred: string | undefined;
}

export async function OrdersSection({
  event: { id, orders, olts },
  params,
  barred,
}: OrdersSectionProps): Promise<ReactNode> {
  const list = await orComplaint(() => listOrders({ event: id, ...parseInput(pageQuery, params) }));
  if ("complaint" in list) return <BadLink {...list} href={paths.ppvEvent(id)} />;
  const { olt, state, q } = params;
  const hasAny = orders.total + orders.cancelled > 0;
  const oltOptions = namedOptions([...new Set(olts.map((share) => share.olt))]);

  return (
    <Card
      title="Orders"
      flush
      actions={
        <>
          <DownloadLink
            href={paths.ppvExport({ event: id, olt, state, q })}
            size="sm"
            disabledReason={list.total === 0 ? "There is nothing to export." : null}
          >
            <Download /> Export CSV
          </DownloadLink>
          <ButtonLink
            href={paths.bulk({ action: "cancel-orders", event: id })}
            size="sm"
            disabledReason={barred ?? (orders.total === 0 ? "There are no orders to cancel." : null)}
          >
            Cancel in bulk
          </ButtonLink>
          <ButtonLink
            href={paths.bulk({ action: "order", event: id })}
            size="sm"
            variant="primary"
            disabledReason={barred}
          >
            <Plus /> Order in bulk
          </ButtonLink>
        </>
      }
    >
      {hasAny && (
        <div id="orders" className="scroll-mt-28 border-b px-4 py-2.5">
          <FilterBar params={Object.keys(orderFilter.shape)}>
            <SearchFilter label="Search orders" placeholder="Name or account" />
            <SelectFilter label="State" param="state" options={STATE_OPTIONS} />
            <SelectFilter label="OLT" param="olt" options={oltOptions} />
          </FilterBar>
        </div>
      )}
      <Table
        label="Orders"
        columns={COLUMNS}
        rows={list.items}
        rowKey={({ customerId }) => customerId}
        empty={
          hasAny ? (
            <EmptyState icon={SearchX} title="No order matches" />
          ) : (
            <EmptyState icon={Ticket} title="No orders">
              Orders come from a customer&apos;s page, in bulk, or from a billing system through the API.
            </EmptyState>
          )
        }
      />
      <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="order" />
    </Card>
  );
}
