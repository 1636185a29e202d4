import { Activity } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { paths } from "@/lib/paths";

export function NoChanges(): ReactNode {
  return (
    <EmptyState
      icon={Activity}
      title="No changes yet"
      action={<ButtonLink href={paths.customers()}>Find a customer</ButtonLink>}
    >
      Each grant, revoke and repair appears here, with its author and what the OLT confirmed.
    </EmptyState>
  );
}
