import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { OltCondition } from "@/lib/inventory/olt-condition";

export function ConditionBadge({
  condition,
  inList,
}: {
  condition: OltCondition;
  inList?: boolean;
}): ReactNode {
  return (
    <Badge tone={condition.tone} quiet={inList && condition.code === "ok"}>
      {condition.label}
    </Badge>
  );
}
