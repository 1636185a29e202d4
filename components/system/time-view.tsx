import { CalendarClock, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import { Table, type Column } from "@/components/ui/table";
import type { AsamName, AsamRow } from "@/lib/mib/asam/tables";
import type { DstRow } from "@/lib/system/system-view";
import { clockTime, describeAsamValue, zoneName } from "@/lib/system/words";
import { AsamValue } from "./asam-value";
import { RowActions } from "./row-actions";
import { SettingsCard } from "./settings-view";
import type { ViewProps } from "./view-props";

interface DstKind {
  panel: string;
  title: string;
  noun: string;
  purpose: string;
  shift: AsamName;
  edge: (values: AsamRow, edge: "Start" | "End") => ReactNode;
}

const RULES: DstKind = {
  panel: "dst-rule",
  title: "Yearly rules",
  noun: "rule",
  purpose: "A rule moves the clock on the same weekdays every year.",
  shift: "asamDstRecurringAdjustment",
  edge: (values, edge) => {
    const [week, day, month] = (["Week", "WeekDay", "Month"] as const).map((part) =>
      describeAsamValue(`asamDstConf${edge}${part}`, values[`asamDstConf${edge}${part}`] ?? "?"),
    );
    return [
      week,
      day,
      "of",
      month,
      "at",
      clockTime(values[`asamDstConf${edge}Hour`], values[`asamDstConf${edge}Minute`]),
    ].join(" ");
  },
};

const DATES: DstKind = {
  panel: "dst-dates",
  title: "Fixed dates",
  noun: "dates",
  purpose: "Dates move the clock for one summer, where no rule would fit.",
  shift: "asamDstDateAdjustment",
  edge: (values, edge) => <AsamValue name={`asamDstConf${edge}Date`} row={values} />,
};

export function TimeView({ system: { scalars, dstRules, dstDates }, barred }: ViewProps): ReactNode {
  const hasRow = [...(dstRules ?? []), ...(dstDates ?? [])].some(
    ({ zone, active }) => active && zone === scalars.timeZoneOffset,
  );
  return (
    <>
      {scalars.asamDstEnableDisable === "enable" && scalars.timeZoneOffset !== undefined && !hasRow && (
        <Notice
          tone="warn"
          title={`Daylight saving is enabled, but nothing says when for ${zoneName(Number(scalars.timeZoneOffset))}`}
        >
          The clock stays on standard time until that zone has a rule or dates.
        </Notice>
      )}
      <SettingsCard group="time" scalars={scalars} barred={barred} also={["asamDstIsAffected"]} />
      {dstRules && <DstCard kind={RULES} rows={dstRules} barred={barred} />}
      {dstDates && <DstCard kind={DATES} rows={dstDates} barred={barred} />}
    </>
  );
}

function DstCard({
  kind,
  rows,
  barred,
}: {
  kind: DstKind;
  rows: DstRow[];
  barred: string | undefined;
}): ReactNode {
  const { panel, title, noun, shift, edge } = kind;
  const columns: Column<DstRow>[] = [
    {
      header: "Time zone",
      className: "w-1/4",
      cell: ({ zone, appliesHere, active }) => (
        <span className="flex flex-wrap items-center gap-x-2">
          <span className="font-medium">{zoneName(zone)}</span>
          {!active ? (
            <Badge tone="warn">Not active</Badge>
          ) : (
            appliesHere && <Badge tone="good">This ISAM&apos;s</Badge>
          )}
        </span>
      ),
    },
    { header: "Starts", className: "w-3/10", cell: ({ values }) => edge(values, "Start") },
    { header: "Ends", className: "w-3/10", cell: ({ values }) => edge(values, "End") },
    { header: "Shift", numeric: true, cell: ({ values }) => <AsamValue name={shift} row={values} /> },
    {
      header: "Actions",
      hideHeader: true,
      cell: ({ zone }) => (
        <RowActions panel={panel} subject={zone} name={`the ${noun} for ${zoneName(zone)}`} barred={barred} />
      ),
    },
  ];
  const add = (
    <PanelButton panel={panel} size="sm" disabledReason={barred}>
      <Plus /> Add {noun}
    </PanelButton>
  );
  const empty = (
    <EmptyState icon={CalendarClock} title={`No ${title.toLowerCase()}`}>
      {kind.purpose}
    </EmptyState>
  );
  return (
    <Card title={title} actions={add} flush>
      <Table label={title} columns={columns} rows={rows} rowKey={({ zone }) => zone} empty={empty} />
    </Card>
  );
}
