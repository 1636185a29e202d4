import type { ReactNode } from "react";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";

export function CustomerDenials(_props: {
  customer: CustomerExplanation;
  params: Partial<Record<string, string>>;
  barred: string | undefined;
}): ReactNode {
  return null;
}
