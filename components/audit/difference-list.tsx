import { ArrowRight } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { formatCount } from "@/components/ui/format";
import { Blank } from "@/components/ui/mono";
import type { Difference } from "@/lib/audit/differences";

const SHOWN_UNFOLDED = 3;

/** Before and after, field by field. A long list starts folded. */
export function DifferenceList({ differences }: { differences: Difference[] }): ReactNode {
  if (differences.length === 0) return null;
  const list = (
    <dl className="mt-1 grid grid-cols-[fit-content(45%)_minmax(0,1fr)] gap-x-4 gap-y-0.5 text-xs">
      {differences.map(({ field, before, after }) => (
        <Fragment key={field}>
          <dt className="text-muted">{field}</dt>
          <dd>
            {before !== undefined && (
              <>
                <span className="text-muted">{before}</span>
                <ArrowRight role="img" aria-label="became" className="mx-1.5 inline size-3 text-faint" />
              </>
            )}
            {after ?? <Blank />}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
  if (differences.length <= SHOWN_UNFOLDED) return list;
  return (
    <details className="mt-1">
      <summary className="w-fit cursor-pointer rounded-xs text-xs text-muted hover:text-ink">
        {formatCount(differences.length, "value")}, before and after
      </summary>
      {list}
    </details>
  );
}
