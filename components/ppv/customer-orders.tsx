import type { ReactNode } from "react";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";

export function CustomerOrders(_props: {
  customer: CustomerExplanation;
  barred: string | undefined;
}): ReactNode {
  return null;
}
