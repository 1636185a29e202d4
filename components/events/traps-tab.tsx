import type { ReactNode } from "react";
import type { TabProps } from "@/components/olts/tabs/tab-props";

export function TrapsTab(_props: TabProps): ReactNode {
  return null;
}
