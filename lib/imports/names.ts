import { db } from "@/lib/db/client";
import type { Channel, Package } from "@/lib/db/generated/client";
import { Fault, quote, type ReadCell } from "./cell-values";

export type Good = Pick<Channel, "name" | "address"> | { name: string; address?: never };

/** Finds what a file names. */
export interface Names {
  channels: Channel[];
  packages: Package[];
  readOlt: ReadCell<string>;
  readPackage: ReadCell<Good>;
  /** A channel by address or name, or a package. */
  readGood: ReadCell<Good>;
}

export async function loadNames(): Promise<Names> {
  const [olts, channels, packages] = await Promise.all([
    db().olt.findMany({ select: { name: true } }),
    db().channel.findMany({ orderBy: { id: "asc" } }),
    db().package.findMany({ orderBy: { id: "asc" } }),
  ]);
  const byAddress = new Map(channels.map((channel) => [channel.address, channel]));
  const findOlt = finder(olts, "OLT", ({ name }) => quote(name));
  const findGood = finder<Good>([...channels, ...packages], "channel or package", describeGood);
  return {
    channels,
    packages,
    readOlt: (text) => {
      const olt = findOlt(text);
      return olt instanceof Fault ? olt : olt.name;
    },
    readPackage: finder<Good>(packages, "package", describeGood),
    readGood: (text) => byAddress.get(text) ?? findGood(text),
  };
}

export function foldName(name: string): string {
  return name.normalize().toLowerCase().replace(/\s+/g, " ");
}

/** Ignores letter case and spacing, except to tell apart names that differ in nothing else. */
function finder<Thing extends { name: string }>(
  things: Thing[],
  noun: string,
  describe: (thing: Thing) => string,
): ReadCell<Thing> {
  const byName = groupBy(things, ({ name }) => name);
  const byFoldedName = groupBy(things, ({ name }) => foldName(name));
  return (text) => {
    const fitting = byName.get(text) ?? byFoldedName.get(foldName(text)) ?? [];
    const [first, second] = fitting;
    if (!first) {
      const hint = noun !== "OLT" && /[,;\n]/.test(text) ? " Separate several with |." : "";
      return new Fault(`There is no ${noun} ${quote(text)}.${hint}`);
    }
    if (!second) return first;
    const all = new Intl.ListFormat("en-GB").format(fitting.slice(0, 5).map(describe));
    const hint = fitting.some((one) => "address" in one)
      ? " Give a channel by its address, and a package in the column packages."
      : "";
    return new Fault(`${quote(text)} fits several: ${all}.${hint}`);
  };
}

function describeGood({ name, address }: Good): string {
  return address ? `the channel at ${address}` : `the package ${quote(name)}`;
}

export function groupBy<Thing>(things: Thing[], keyOf: (thing: Thing) => string): Map<string, Thing[]> {
  const groups = new Map<string, Thing[]>();
  for (const thing of things) {
    const key = keyOf(thing);
    const group = groups.get(key);
    if (group) group.push(thing);
    else groups.set(key, [thing]);
  }
  return groups;
}
