import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { EditLine } from "@/lib/changes/describe-edit";

/** Each value before and after. Lines beyond `shown` are folded away. */
export function EditLines({ edits, shown = 3 }: { edits: EditLine[]; shown?: number }): ReactNode {
  const lines = edits.map(({ what, before, after }, place) => (
    <p key={place} className="flex flex-wrap items-center gap-x-1.5">
      <span className="wrap-anywhere">{what}:</span>
      <span className="flex flex-wrap items-center gap-x-1.5 wrap-anywhere">
        <span className="text-muted">{before ?? "none"}</span>
        <ArrowRight role="img" aria-hidden={false} aria-label="to" className="size-3 text-faint" />
        <span className="font-medium">{after ?? "none"}</span>
      </span>
    </p>
  ));
  return (
    <div className="text-xs/5">
      {lines.slice(0, shown)}
      {lines.length > shown && (
        <details>
          <summary className="text-muted">{lines.length - shown} more</summary>
          {lines.slice(shown)}
        </details>
      )}
    </div>
  );
}
