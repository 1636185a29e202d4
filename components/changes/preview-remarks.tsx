import type { ReactNode } from "react";
import { formatCount, formatList, formatNumber } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import type { PartPreview } from "@/lib/changes/preview-change";

const NAMES_SHOWN = 4;
const NAMES_LISTED = 40;
const NOTES_SHOWN = 4;

interface Remark {
  text: string;
  count: number;
  olts: string[];
  examples: string[];
}

/** Who cannot be changed, what would wait, and what might surprise. What several OLTs share is said once. */
export function PreviewRemarks({ parts, several }: { parts: PartPreview[]; several: boolean }): ReactNode {
  const problems = merge(
    parts.flatMap(({ olt, problems: some }) =>
      some.map(({ detail, count, examples }) => ({ text: detail, count, examples, olts: [olt] })),
    ),
  );
  const notes = merge(
    parts.flatMap(({ olt, notes: some }) => some.map((note) => ({ ...note, examples: [], olts: [olt] }))),
  );
  const reach = ({ count, olts }: Remark): string | undefined =>
    several ? `${formatNumber(count)} on ${formatList(olts)}` : undefined;
  return (
    <>
      {problems.map((problem) => (
        <Notice key={problem.text} tone="bad" title={reach(problem)}>
          {problem.text} {several && <Names {...problem} />}
        </Notice>
      ))}
      {parts.map(
        ({ olt, waiting }) =>
          waiting && (
            <Notice key={olt} tone="warn">
              {waiting}
            </Notice>
          ),
      )}
      {parts
        .flatMap(({ risks = [] }) => risks)
        .map((risk) => (
          <Notice key={risk} tone="warn">
            {risk}
          </Notice>
        ))}
      {notes.length > 0 && <Notes notes={notes} several={several} />}
    </>
  );
}

/** A note with a number in it differs for each OLT, so a fleet can have dozens. */
function Notes({ notes, several }: { notes: Remark[]; several: boolean }): ReactNode {
  const lines = notes.map((note) => (
    <p key={note.text}>
      {note.text} {several && <span className="text-muted">{scopeOf(note)}</span>}
    </p>
  ));
  return (
    <Notice>
      <div className="space-y-1">
        {lines.slice(0, NOTES_SHOWN)}
        {lines.length > NOTES_SHOWN && (
          <details className="space-y-1">
            <summary className="text-muted">{formatCount(lines.length - NOTES_SHOWN, "more note")}</summary>
            {lines.slice(NOTES_SHOWN)}
          </details>
        )}
      </div>
    </Notice>
  );
}

function scopeOf({ count, olts }: Remark): string {
  const where = formatList(olts);
  if (count > olts.length) return `This goes for ${formatNumber(count)} on ${where}.`;
  return olts.length > 1 ? `On each of ${where}.` : `On ${where}.`;
}

function Names({ count, examples }: Remark): ReactNode {
  if (count <= NAMES_SHOWN) return `${formatList(examples)}.`;
  const names = examples.slice(0, NAMES_LISTED);
  const rest = count - names.length;
  return (
    <details>
      <summary>Show who</summary>
      {names.join(", ")}
      {rest > 0 && ` and ${formatNumber(rest)} more, whom the change's results will list`}.
    </details>
  );
}

function merge(remarks: Remark[]): Remark[] {
  const byText = new Map<string, Remark>();
  for (const remark of remarks) {
    const { count = 0, olts = [], examples = [] } = byText.get(remark.text) ?? {};
    byText.set(remark.text, {
      text: remark.text,
      count: count + remark.count,
      olts: [...olts, ...remark.olts],
      examples: [...examples, ...remark.examples],
    });
  }
  return [...byText.values()];
}
