import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank } from "@/components/ui/mono";
import { Table, type Column } from "@/components/ui/table";
import { TONE_TEXT } from "@/components/ui/tone";
import { paths } from "@/lib/paths";
import type { EventDetail, EventOnOlt } from "@/lib/ppv/get-event";
import { LookBadge, ORDER_STATES } from "./event-status";
import { judgeClock } from "./judge-clock";

const STATES = ["armed", "covered", "pending", "failed"] as const;

export function OltShares({ event: { phase, olts } }: { event: EventDetail }): ReactNode {
  const rows = olts.filter(({ orders }) => orders.total > 0);
  if (rows.length === 0) return null;
  const columns: Column<EventOnOlt>[] = [
    {
      header: "OLT",
      cell: ({ olt, timing }) => (
        <>
          {timing ? (
            <Link href={paths.olt(olt, { tab: "timed" })} variant="strong">
              {olt}
            </Link>
          ) : (
            olt
          )}
          <div>
            <LookBadge look={timing ? judgeClock(timing) : { label: "Removed", tone: "neutral" }} />
          </div>
        </>
      ),
    },
    ...STATES.map(countColumn),
    {
      header: "Opening",
      cell: ({ orders }) => <Edge isDue={phase !== "upcoming"} done={orders.opened} total={orders.total} />,
    },
    {
      header: "Closing",
      cell: ({ orders }) => <Edge isDue={phase === "over"} done={orders.closed} total={orders.total} />,
    },
  ];
  return (
    <Card
      title="On each OLT"
      description="Covered customers hold the channel anyway, and need no timed link."
      flush
    >
      <Table
        label="OLTs"
        columns={columns}
        rows={rows}
        rowKey={({ olt, timing }) => `${olt} ${timing ? "present" : "removed"}`}
      />
    </Card>
  );
}

function countColumn(state: (typeof STATES)[number]): Column<EventOnOlt> {
  const { label, tone } = ORDER_STATES[state];
  const emphasis = tone === "good" ? undefined : `font-medium ${TONE_TEXT[tone]}`;
  return {
    header: label,
    numeric: true,
    cell: ({ orders }) => (
      <span className={orders[state] === 0 ? "text-faint" : emphasis}>{formatNumber(orders[state])}</span>
    ),
  };
}

function Edge({ isDue, done, total }: { isDue: boolean; done: number; total: number }): ReactNode {
  if (!isDue) return <Blank label="Not yet" />;
  if (done === total)
    return (
      <Badge tone="good" quiet>
        Confirmed
      </Badge>
    );
  return <Badge tone="warn">{`${formatNumber(done)} of ${formatNumber(total)}`}</Badge>;
}
