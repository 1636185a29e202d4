"use client";

import { Pause, Play } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { paths } from "@/lib/paths";

export function PauseButton({ paused, size }: { paused: boolean; size?: "sm" }): ReactNode {
  const params = Object.fromEntries(useSearchParams());
  return (
    <ButtonLink href={paths.events({ ...params, paused: paused ? null : true })} scroll={false} size={size}>
      {paused ? <Play /> : <Pause />} {paused ? "Resume" : "Pause"}
    </ButtonLink>
  );
}
