"use client";

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { formatCount, formatNumber } from "@/components/ui/format";
import { Table, type Column } from "@/components/ui/table";
import type { FileReport } from "@/lib/imports/check-import";
import type { RowProblem } from "@/lib/imports/row-checker";

const SHOWN_AT_FIRST = 10;

const COLUMNS: Column<RowProblem>[] = [
  { header: "Line", numeric: true, className: "w-16", cell: ({ line }) => line },
  { header: "Column", className: "w-36 font-medium wrap-anywhere", cell: ({ column }) => column },
  { header: "Problem", className: "wrap-anywhere", cell: ({ detail }) => detail },
];

export function BadRows({ file: { badRows, rows, problems } }: { file: FileReport }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const listed = new Set(problems.map(({ line }) => line)).size;
  return (
    <Card
      flush
      title={`${formatNumber(badRows)} of ${formatCount(rows, "row")} cannot be imported`}
      description={`${listed < badRows ? `The first ${formatNumber(listed)} are listed. ` : ""}Correct the file or the columns, or skip them below.`}
      actions={
        problems.length > SHOWN_AT_FIRST && (
          <Button
            size="sm"
            onClick={() => {
              setShowsAll(!showsAll);
            }}
          >
            {showsAll ? "Show fewer" : `Show ${formatCount(problems.length, "problem")}`}
          </Button>
        )
      }
    >
      <Table
        label="Bad rows"
        columns={COLUMNS}
        rows={showsAll ? problems : problems.slice(0, SHOWN_AT_FIRST)}
        rowKey={(problem) => problems.indexOf(problem)}
      />
    </Card>
  );
}
