import type { ReactNode } from "react";
import { CopyButton } from "@/components/ui/copy-button";

export function Code({ children }: { children: ReactNode }): ReactNode {
  return <code className="rounded-sm bg-hover px-1 font-mono text-xs text-ink">{children}</code>;
}

/** Text with `code` in backticks. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split("`").map((piece, index) => (index % 2 === 0 ? piece : <Code key={index}>{piece}</Code>));
}

export function Command({ source }: { source: string }): ReactNode {
  return (
    <div className="flex items-start gap-2 rounded-md border bg-subtle p-1 pl-3">
      <pre className="min-w-0 flex-1 py-1.5 font-mono text-xs leading-5 wrap-anywhere whitespace-pre-wrap">
        {source}
      </pre>
      <CopyButton text={source} what="the command" variant="ghost" size="sm" />
    </div>
  );
}
