import type { RowCounts } from "@/lib/backup/format";
import { counted } from "@/lib/changes/words";

/** Enough of a backup's contents to tell that it is the right one. */
export function describeRows({ Olt = 0, Customer = 0, Change = 0 }: RowCounts): string {
  return `${counted(Olt, "OLT")}, ${counted(Customer, "customer")} and ${counted(Change, "change")}`;
}
