import type { ReactNode } from "react";

export function DeniedNow(): ReactNode {
  return null;
}
