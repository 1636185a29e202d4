import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { formatList, formatNumber } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { Table, type Column } from "@/components/ui/table";
import type { ChangePreview, PartPreview } from "@/lib/changes/preview-change";
import type { ChangeAction } from "@/lib/changes/request";

const COLUMNS: Column<PartPreview>[] = [
  { header: "OLT", className: "font-medium", cell: ({ olt }) => olt },
  { header: "Will change", numeric: true, cell: ({ counts }) => formatNumber(counts.pending) },
  { header: "Already so", numeric: true, cell: ({ counts }) => formatNumber(counts.unchanged) },
  { header: "Cannot", numeric: true, cell: ({ counts }) => formatNumber(counts.failed) },
];

export function ChangePreviewPanel({
  preview,
  action,
}: {
  preview: ChangePreview;
  action?: ChangeAction;
}): ReactNode {
  const { summary, counts, parts } = preview;
  const several = counts.total > 1;
  return (
    <div className="flex flex-col gap-3">
      <div className="wrap-anywhere">
        <p className="font-medium">{summary}</p>
        {!several && <p className="text-muted">{forecastOfOne(preview, action)}</p>}
      </div>
      {several && (
        <Card flush>
          <Table label="Forecast by OLT" columns={COLUMNS} rows={parts} rowKey={({ olt }) => olt} />
        </Card>
      )}
      {parts.map((part) => (
        <PartRemarks key={part.olt} part={part} several={several} />
      ))}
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

function PartRemarks({ part, several }: { part: PartPreview; several: boolean }): ReactNode {
  const reach = (count: number): string | undefined =>
    several ? `${formatNumber(count)} on ${part.olt}` : undefined;
  return (
    <>
      {part.problems.map(({ detail, count, examples }) => (
        <Notice key={detail} tone="bad" title={reach(count)}>
          {detail}{" "}
          {several &&
            `${count > examples.length ? "Among them: " : ""}${formatList(count > examples.length ? examples.slice(0, 3) : examples)}.`}
        </Notice>
      ))}
      {part.waiting && <Notice tone="warn">{part.waiting}</Notice>}
      {part.notes.map(({ text, count }) => (
        <Notice key={text} title={reach(count)}>
          {text}
        </Notice>
      ))}
    </>
  );
}
