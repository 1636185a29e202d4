"use client";

import type { ReactNode } from "react";
import { ErrorPage, type ErrorPageProps } from "@/components/shell/error-page";

/** For when the console's own frame fails, as it does without the database. */
export default function RootError(props: ErrorPageProps): ReactNode {
  return (
    <main>
      <ErrorPage {...props} />
    </main>
  );
}
