import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Table, type Column } from "@/components/ui/table";
import { listEvents, type EventView } from "@/lib/events/list-events";
import { paths } from "@/lib/paths";
import { COLUMNS } from "./columns";
import { RepairButton } from "./repair-button";

const TITLE = "Paying customers being denied";
const SHOWN = 5;

/** Whatever the period and the other filters. */
export async function PayingCard({
  olt,
  barred,
}: {
  olt?: string;
  barred: string | undefined;
}): Promise<ReactNode> {
  const { items, total } = await listEvents({
    olt,
    cause: "missing-entitlement",
    state: "open",
    limit: SHOWN,
  });
  if (total === 0) return null;
  const repair: Column<EventView> = {
    header: "Actions",
    hideHeader: true,
    className: "w-0",
    cell: ({ id }) => <RepairButton id={id} barred={barred} />,
  };
  const { customer, count, first, last } = COLUMNS;
  return (
    <Card
      title={TITLE}
      description={`The OLT lacks something that they paid for.${total > SHOWN ? ` These are the latest of ${formatNumber(total)}.` : ""}`}
      actions={
        total > 1 && (
          <ButtonLink href={paths.drift({ olt })} size="sm">
            Repair many in Drift
          </ButtonLink>
        )
      }
      className="border-bad/50 [&>header]:bg-bad-soft"
      flush
    >
      <Table
        label={TITLE}
        columns={[customer, COLUMNS.olt, count, first, last, repair]}
        rows={items}
        rowKey={({ id }) => id}
      />
    </Card>
  );
}
