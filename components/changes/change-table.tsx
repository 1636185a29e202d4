import type { ReactNode } from "react";
import { formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { LocalTime, RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { ChangeSummary } from "@/lib/changes/get-change";
import { paths } from "@/lib/paths";
import { describeCounts } from "./change-counts";
import { ChangeStatusBadge } from "./change-status";

const COLUMNS: Column<ChangeSummary>[] = [
  { header: "Status", className: "w-28", cell: (change) => <ChangeStatusBadge change={change} /> },
  {
    header: "Change",
    className: "wrap-anywhere",
    cell: ({ id, summary }) => (
      <Link href={paths.change(id)} variant="strong">
        {summary}
      </Link>
    ),
  },
  {
    header: "Result",
    className: "min-w-34 text-muted tabular-nums",
    cell: (change) => <Result change={change} />,
  },
  {
    header: "OLTs",
    secondary: true,
    className: "text-muted",
    cell: ({ parts }) =>
      parts.length > 2 ? `${parts.length} OLTs` : formatList(parts.map(({ olt }) => olt)),
  },
  {
    header: "By",
    secondary: true,
    className: "max-w-52 truncate text-muted",
    cell: ({ actor }) => actor.name,
  },
  {
    header: "When",
    numeric: true,
    className: "w-24 text-muted",
    cell: ({ createdAt }) => <RelativeTime time={createdAt} />,
  },
];

function Result({ change: { status, runAt, error, counts } }: { change: ChangeSummary }): ReactNode {
  if (status === "scheduled" && runAt)
    return (
      <>
        Starts <LocalTime time={runAt} />
      </>
    );
  if (error) return "Could not start";
  return status === "cancelled" && counts.total === 0 ? "Never started" : describeCounts(counts);
}

interface ChangeTableProps {
  label?: string;
  changes: ChangeSummary[];
  empty?: ReactNode;
}

export function ChangeTable({ label = "Changes", changes, empty }: ChangeTableProps): ReactNode {
  return <Table label={label} columns={COLUMNS} rows={changes} rowKey={({ id }) => id} empty={empty} />;
}
