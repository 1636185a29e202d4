import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import type { ChangeSummary } from "@/lib/changes/get-change";
import { paths } from "@/lib/paths";
import { ChangeProgress } from "./change-counts";
import { TARGET_ORDER, TARGET_STATUSES } from "./change-status";

type Part = ChangeSummary["parts"][number];

/** A change's progress on each of its OLTs. */
export function PartTable({ change }: { change: ChangeSummary }): ReactNode {
  const statuses = TARGET_ORDER.filter((status) => status !== "cancelled" || change.counts.cancelled > 0);
  const columns: Column<Part>[] = [
    {
      header: "OLT",
      cell: ({ olt }) => (
        <Link href={paths.olt(olt)} variant="strong">
          {olt}
        </Link>
      ),
    },
    {
      header: "Progress",
      className: "w-1/3",
      cell: ({ olt, counts }) => <ChangeProgress label={`Progress on ${olt}`} counts={counts} />,
    },
    ...statuses.map((status): Column<Part> => ({
      header: TARGET_STATUSES[status].label,
      numeric: true,
      cell: ({ olt, counts }) =>
        counts[status] === 0 ? (
          <span className="text-faint">0</span>
        ) : (
          <Link href={paths.change(change.id, { olt, status })} scroll={false} variant="strong">
            {formatNumber(counts[status])}
          </Link>
        ),
    })),
  ];
  return <Table label="Progress by OLT" columns={columns} rows={change.parts} rowKey={({ olt }) => olt} />;
}
