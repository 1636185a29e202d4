const NAMES_SHOWN = 3;
const conjunction = new Intl.ListFormat("en-GB");

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-GB")} ${noun}${count === 1 ? "" : "s"}`;
}

export function inMbps(kbps: number): string {
  return `${(kbps / 1000).toLocaleString("en-GB")} Mbit/s`;
}

/** "A, B and C", or "A, B and 12 more". */
export function listed(things: { name: string }[]): string {
  const names = things.map(({ name }) => name);
  if (names.length <= NAMES_SHOWN) return conjunction.format(names);
  return conjunction.format([...names.slice(0, NAMES_SHOWN - 1), `${names.length - NAMES_SHOWN + 1} more`]);
}
