export function macRange(first: string, last: string) {
  return { peripheralMgntMacFilterMacRangeFirst: first, peripheralMgntMacFilterMacRangeLast: last };
}
