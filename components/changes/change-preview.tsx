import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Table, type Column } from "@/components/ui/table";
import type { ChangePreview, PartPreview } from "@/lib/changes/preview-change";
import type { ChangeAction } from "@/lib/changes/request";
import { EditLines } from "./edit-lines";
import { PreviewRemarks } from "./preview-remarks";

const OLTS_IN_VIEW = 6;
const EDITS_IN_VIEW = 11;

const figure = (count: number, className?: string): ReactNode => (
  <span className={count === 0 ? "text-faint" : className}>{formatNumber(count)}</span>
);

const COLUMNS: Column<PartPreview>[] = [
  { header: "OLT", className: "font-medium", cell: ({ olt }) => olt },
  { header: "Will change", numeric: true, cell: ({ counts }) => figure(counts.pending) },
  { header: "Already so", numeric: true, cell: ({ counts }) => figure(counts.unchanged) },
  { header: "Cannot", numeric: true, cell: ({ counts }) => figure(counts.failed, "font-medium text-bad") },
];

export function ChangePreviewPanel({
  preview,
  action,
}: {
  preview: ChangePreview;
  action?: ChangeAction;
}): ReactNode {
  const { summary, counts, parts } = preview;
  const edits = parts[0]?.edits;
  const several = counts.total > 1 && !edits;
  return (
    <div className="flex flex-col gap-3">
      <div className="wrap-anywhere">
        <p className="font-medium">{summary}</p>
        {!several && <p className="text-muted">{forecastOfOne(preview, action)}</p>}
      </div>
      {edits && edits.length > 0 && (
        <div className="rounded-lg border bg-subtle px-3.5 py-2.5">
          <EditLines edits={edits} shown={EDITS_IN_VIEW} />
        </div>
      )}
      {several && (
        <Card flush>
          <Table
            label="Forecast by OLT"
            columns={COLUMNS}
            rows={parts.slice(0, OLTS_IN_VIEW)}
            rowKey={({ olt }) => olt}
          />
          {parts.length > OLTS_IN_VIEW && (
            <details className="border-t">
              <summary className="px-4 py-2 text-muted">The other OLTs</summary>
              <Table
                label="Forecast for the other OLTs"
                columns={COLUMNS}
                rows={parts.slice(OLTS_IN_VIEW)}
                rowKey={({ olt }) => olt}
              />
            </details>
          )}
          {parts.length > 1 && (
            <p className="border-t px-4 py-2 text-xs text-muted tabular-nums">
              On {formatNumber(parts.length)} OLTs: {formatNumber(counts.pending)} will change,{" "}
              {formatNumber(counts.unchanged)} already so, {formatNumber(counts.failed)} cannot
            </p>
          )}
        </Card>
      )}
      <PreviewRemarks parts={parts} several={several} />
    </div>
  );
}

function forecastOfOne({ counts, parts: [part] }: ChangePreview, action?: ChangeAction): string {
  if (!part || counts.total === 0) return "This reaches no customer and no OLT.";
  if (counts.failed > 0) return "This cannot be done.";
  if (action === "adopt-drift") return `Lineup records this, and writes nothing to ${part.olt}.`;
  return counts.pending > 0
    ? `Lineup writes this to ${part.olt}, then reads it back.`
    : `By its last report, ${part.olt} needs no write for this. Lineup records it and checks.`;
}
