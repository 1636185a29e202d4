"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { formatCount, formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { ToneIcon } from "@/components/ui/notice";
import { paths } from "@/lib/paths";

/** Above every page while anything is held, since an agent on the phone has to know why a grant waits. */
export function RestoreBanner({ held }: { held: { olts: number; scheduled: number } }): ReactNode {
  const pathname = usePathname();
  const what = [
    ...(held.olts > 0 ? [`writes to ${formatCount(held.olts, "OLT")}`] : []),
    ...(held.scheduled > 0 ? [formatCount(held.scheduled, "scheduled change")] : []),
  ];
  if (what.length === 0 || pathname === paths.restore()) return null;
  return (
    <div role="status" className="border-b bg-warn-soft">
      <p className="mx-auto flex max-w-7xl items-start gap-2.5 px-5 py-2 lg:px-8">
        <ToneIcon tone="warn" className="mt-0.5" />
        <span>
          Lineup was restored from a backup, and is holding {formatList(what)}.{" "}
          <Link href={paths.restore()}>Review the restore</Link>
        </span>
      </p>
    </div>
  );
}
