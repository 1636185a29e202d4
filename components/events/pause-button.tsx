"use client";

import { Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { useUrl } from "@/components/ui/use-url";

export function PauseButton({ paused, size }: { paused: boolean; size?: "sm" }): ReactNode {
  const url = useUrl();
  const samePage = { page: url.get("page"), cursor: url.get("cursor"), trail: url.get("trail") };
  return (
    <ButtonLink href={url.hrefWith({ ...samePage, paused: paused ? null : true })} scroll={false} size={size}>
      {paused ? <Play /> : <Pause />} {paused ? "Resume" : "Pause"}
    </ButtonLink>
  );
}
