"use client";

import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Mono } from "@/components/ui/mono";
import { Page } from "@/components/ui/page";

export interface ErrorPageProps {
  error: Error & { digest?: string };
  retry: () => void;
}

export function ErrorPage({ error, retry }: ErrorPageProps): ReactNode {
  return (
    <Page title="Something went wrong">
      <EmptyState
        icon={CircleAlert}
        title="Lineup could not show this page"
        action={<Button onClick={retry}>Try again</Button>}
      >
        Changes already submitted are not lost. If this lasts, check that Lineup and its database are running.
        {error.digest && (
          <>
            {" "}
            The log has the cause, under <Mono>{error.digest}</Mono>.
          </>
        )}
      </EmptyState>
    </Page>
  );
}
