import type { Database } from "@/lib/db/client";
import type { Channel, Olt, Package } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";

// What a request names, in the order named and once each. A name that matches nothing refuses the request.

export async function lookUpChannels(tx: Database, addresses: string[]): Promise<Channel[]> {
  if (addresses.length === 0) return [];
  const found = await tx.channel.findMany({ where: { address: { in: addresses } } });
  return inOrder(addresses, new Map(found.map((channel) => [channel.address, channel])), (address) => {
    return new LineupError("invalid", `There is no channel at ${address}.`, "channels");
  });
}

export async function lookUpPackages(tx: Database, names: string[]): Promise<Package[]> {
  if (names.length === 0) return [];
  const found = await tx.package.findMany({ where: { name: { in: names } } });
  return inOrder(names, new Map(found.map((one) => [one.name, one])), (name) => {
    return new LineupError("invalid", `There is no package named "${name}".`, "packages");
  });
}

/** In the order of their ids, which is the order in which every change takes its locks. */
export async function lookUpOlts(tx: Database, names: string[]): Promise<Olt[]> {
  const found = await tx.olt.findMany({ where: { name: { in: [...new Set(names)] } } });
  return inOrder(names, new Map(found.map((olt) => [olt.name, olt])), (name) => {
    return new LineupError("invalid", `There is no OLT named "${name}".`, "olt");
  }).sort((a, b) => a.id - b.id);
}

function inOrder<Found>(
  names: string[],
  found: Map<string, Found>,
  missing: (name: string) => Error,
): Found[] {
  return [...new Set(names)].map((name) => {
    const one = found.get(name);
    if (!one) throw missing(name);
    return one;
  });
}

/** Things that name an OLT, grouped under it. */
export async function byOlt<Thing extends { olt: string }>(
  tx: Database,
  things: Thing[],
): Promise<[Olt, Thing[]][]> {
  const groups = new Map<string, Thing[]>();
  for (const thing of things) {
    const group = groups.get(thing.olt) ?? [];
    groups.set(thing.olt, group);
    group.push(thing);
  }
  return (await lookUpOlts(tx, [...groups.keys()])).map((olt) => [olt, groups.get(olt.name) ?? []]);
}

export async function lookUpPackage(tx: Database, name: string): Promise<Package> {
  const found = await tx.package.findUnique({ where: { name } });
  if (!found) throw new LineupError("not-found", `There is no package named "${name}".`, "package");
  return found;
}
