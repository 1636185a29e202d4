import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "./empty-state";

export function NoMatches({ things }: { things: string }): ReactNode {
  return (
    <EmptyState icon={SearchX} title={`No ${things} match`}>
      Try fewer words, or clear the filters.
    </EmptyState>
  );
}
