import clsx from "clsx";
import type { ReactNode } from "react";

/** Addresses, keys and OIDs: secondary to the operator's words. */
export function Mono({ children, className }: { children: ReactNode; className?: string }): ReactNode {
  return <span className={clsx("font-mono text-xs font-normal text-muted", className)}>{children}</span>;
}

/** Stands where a value is absent. */
export function Blank({ label = "None" }: { label?: string }): ReactNode {
  return (
    <span role="img" aria-label={label} className="text-faint">
      –
    </span>
  );
}
