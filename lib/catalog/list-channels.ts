import { z } from "zod";
import { db } from "@/lib/db/client";
import type { List, Paging } from "@/lib/db/list";
import { sliceOf } from "@/lib/db/offset-list";
import { matchesWords, naturalOrder } from "@/lib/db/text-search";
import { LineupError } from "@/lib/errors";

export const channelFilter = z.strictObject({
  /** Words of a name, an address or a number. */
  q: z.string().max(200).optional(),
  kind: z.enum(["premium", "free"]).optional(),
  olt: z.string().optional(),
  package: z.string().optional(),
  sort: z.enum(["number", "-number", "name", "-name", "address", "-address"]).optional(),
});
export type ChannelFilter = z.infer<typeof channelFilter>;

export interface ChannelSummary {
  address: string;
  name: string;
  number: number | null;
  premium: boolean;
  packages: string[];
  /** How many OLTs should carry it, and on how many of them its row differs or is missing. */
  oltCount: number;
  driftCount: number;
}

/** The fleet's catalogue, in the order of the channels' numbers unless told otherwise. */
export async function listChannels(options: ChannelFilter & Paging = {}): Promise<List<ChannelSummary>> {
  return sliceOf(await findChannels(options), options);
}

export async function findChannels(options: ChannelFilter): Promise<ChannelSummary[]> {
  const { q, kind, olt, sort = "number" } = options;
  if (olt && (await db().olt.count({ where: { name: olt } })) === 0) {
    throw new LineupError("invalid", `There is no OLT named "${olt}".`, "olt");
  }
  const [channels, packages, drifts] = await Promise.all([
    db().channel.findMany({
      where: {
        ...(kind && { premium: kind === "premium" }),
        ...(olt && { placements: { some: { olt: { name: olt } } } }),
      },
      include: { _count: { select: { placements: true } } },
    }),
    db().package.findMany({ orderBy: { name: "asc" } }),
    db().channelDrift.groupBy({ by: "address", where: { kind: { not: "unknownRow" } }, _count: true }),
  ]);
  if (options.package && !packages.some(({ name }) => name === options.package)) {
    throw new LineupError("invalid", `There is no package named "${options.package}".`, "package");
  }
  const drifting = new Map(drifts.map(({ address, _count }) => [address, _count]));

  return channels
    .filter(({ name, address, number }) => matchesWords(q, [name, address, number]))
    .map(({ id, address, name, number, premium, _count }) => ({
      address,
      name,
      number,
      premium,
      packages: packages.filter(({ channelIds }) => channelIds.includes(id)).map((found) => found.name),
      oltCount: _count.placements,
      driftCount: drifting.get(address) ?? 0,
    }))
    .filter((channel) => !options.package || channel.packages.includes(options.package))
    .sort((a, b) => (sort.startsWith("-") ? -1 : 1) * compare(a, b, sort));
}

export async function listPackageNames(): Promise<string[]> {
  const packages = await db().package.findMany({ select: { name: true }, orderBy: { name: "asc" } });
  return packages.map(({ name }) => name);
}

function compare(a: ChannelSummary, b: ChannelSummary, sort: string): number {
  const byAddress = naturalOrder.compare(a.address, b.address);
  if (sort.endsWith("name")) return naturalOrder.compare(a.name, b.name) || byAddress;
  if (sort.endsWith("address")) return byAddress;
  return (a.number ?? Number.MAX_SAFE_INTEGER) - (b.number ?? Number.MAX_SAFE_INTEGER) || byAddress;
}
