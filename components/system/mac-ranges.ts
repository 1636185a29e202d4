import { NO_MAC } from "@/lib/mib/asam/node-settings";
import type { AsamRow } from "@/lib/mib/asam/tables";

function rangeOf(values: AsamRow): { first: string; last: string } {
  const {
    peripheralMgntMacFilterMacRangeFirst: first = NO_MAC,
    peripheralMgntMacFilterMacRangeLast: last = NO_MAC,
  } = values;
  return { first: String(first), last: String(last) };
}

export function isUnused({ values }: { values: AsamRow }): boolean {
  const { first, last } = rangeOf(values);
  return first === NO_MAC && last === NO_MAC;
}

export function countAddresses(values: AsamRow): number {
  const { first, last } = rangeOf(values);
  const numberOf = (mac: string): number => parseInt(mac.replaceAll(":", ""), 16);
  return Math.max(0, numberOf(last) - numberOf(first) + 1);
}
