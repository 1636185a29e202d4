"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { LocalTime } from "@/components/ui/relative-time";
import { useUrl } from "@/components/ui/use-url";

export function RangeChip({ from, to }: { from: string; to: string }): ReactNode {
  const url = useUrl();
  return (
    <div className="flex h-8 items-center gap-1.5 rounded-md border border-accent/40 bg-accent-soft pl-2.5">
      <LocalTime time={from} /> to <LocalTime time={to} />
      <ButtonLink
        href={url.hrefWith({ from: null, to: null })}
        scroll={false}
        variant="ghost"
        size="sm"
        aria-label="Clear the range"
      >
        <X />
      </ButtonLink>
    </div>
  );
}
