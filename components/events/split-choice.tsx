"use client";

import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { useUrl } from "@/components/ui/use-url";

const SPLITS = [
  { id: "cause", label: "By cause", param: null },
  { id: "olt", label: "By OLT", param: "olt" },
];

export function SplitChoice({ by }: { by: "cause" | "olt" }): ReactNode {
  const url = useUrl();
  return SPLITS.map(({ id, label, param }) => (
    <ButtonLink
      key={id}
      href={url.hrefWith({ by: param })}
      scroll={false}
      size="sm"
      variant={id === by ? undefined : "ghost"}
      aria-current={id === by}
    >
      {label}
    </ButtonLink>
  ));
}
