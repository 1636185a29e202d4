import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Page } from "@/components/ui/page";
import { paths } from "@/lib/paths";

export default function NotFound(): ReactNode {
  return (
    <Page title="Not found">
      <EmptyState
        icon={SearchX}
        title="There is nothing at this address"
        action={<ButtonLink href={paths.overview()}>Go to the overview</ButtonLink>}
      >
        It may have been renamed or removed, or the link may be mistyped.
      </EmptyState>
    </Page>
  );
}
