import type { ReactNode } from "react";

export default function Loading(): ReactNode {
  return (
    <div role="status" aria-label="Loading">
      <div className="h-12.25 border-b" />
      <div className="mx-auto flex max-w-7xl animate-pulse flex-col gap-5 px-5 pt-7 lg:px-8">
        <div className="h-6 w-44 rounded-md bg-hover" />
        <div className="h-4 w-80 rounded-md bg-subtle" />
        <div className="h-72 rounded-lg border bg-subtle" />
      </div>
    </div>
  );
}
