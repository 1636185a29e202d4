import type { CustomerView } from "@/lib/customers/customer-view";

/** An adopted customer has no name until somebody gives one. */
export function customerLabel({
  name,
  account,
  onu,
  port,
}: Pick<CustomerView, "name" | "account" | "onu" | "port">): string {
  return name ?? account ?? `Port ${onu}/${port}`;
}
