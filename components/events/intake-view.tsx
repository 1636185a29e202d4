import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatNumber } from "@/components/ui/format";
import { Mono } from "@/components/ui/mono";
import { Properties } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { DiscardView, IntakeStatus } from "@/lib/events/intake-status";
import { ReceiverProperties } from "./receiver-properties";
import { SettingsForm } from "./settings-form";
import { REASON_WORDS } from "./words";

const COLUMNS: Column<DiscardView>[] = [
  { header: "Source", cell: ({ source }) => <Mono className="text-ink">{source}</Mono> },
  {
    header: "Reason",
    cell: ({ reason }) => (
      <Badge tone={reason === "overflow" ? "bad" : "warn"} quiet>
        {REASON_WORDS[reason].label}
      </Badge>
    ),
  },
  { header: "What it means", className: "text-muted", cell: ({ reason }) => REASON_WORDS[reason].advice },
  { header: "Count", numeric: true, cell: ({ count }) => formatNumber(count) },
  {
    header: "Last",
    numeric: true,
    className: "text-muted",
    cell: ({ lastAt }) => <RelativeTime time={lastAt} />,
  },
];

export function IntakeView({
  intake,
  barred,
}: {
  intake: IntakeStatus;
  barred: string | undefined;
}): ReactNode {
  return (
    <>
      <div className="grid gap-5 xl:grid-cols-2">
        <Card title="Receivers">
          <Properties>
            <ReceiverProperties receivers={intake.receivers} engineId={intake.engineId} />
          </Properties>
        </Card>
        <Card title="Settings">
          <SettingsForm retentionDays={intake.retentionDays} relays={intake.relays} barred={barred} />
        </Card>
      </div>
      <Card title="Refused and dropped" description="These never became events." flush>
        <Table
          label="Refused and dropped"
          columns={COLUMNS}
          rows={intake.discards}
          rowKey={({ source, reason }) => `${reason} ${source}`}
          empty={
            <EmptyState icon={CircleCheck} title="Nothing was refused or dropped">
              A trap that matches no OLT, or more than one, is counted here.
            </EmptyState>
          }
        />
      </Card>
    </>
  );
}
