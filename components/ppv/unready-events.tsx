import type { ReactNode } from "react";

export function UnreadyEvents(): ReactNode {
  return null;
}
