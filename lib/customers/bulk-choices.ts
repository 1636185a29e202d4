import { db } from "@/lib/db/client";

export interface BulkChoices {
  channels: { address: string; name: string }[];
  packages: { name: string; channels: number }[];
  /** Those on sale, the soonest first. */
  events: { id: number; title: string; channelName: string; start: Date }[];
}

/** What a bulk change can grant, revoke or order. */
export async function listBulkChoices(): Promise<BulkChoices> {
  const orderBy = { name: "asc" } as const;
  const [channels, packages, events] = await Promise.all([
    db().channel.findMany({
      // A channel that the catalogue calls free may have been adopted with a key on some OLT.
      where: { OR: [{ premium: true }, { placements: { some: { key: { gt: 0 } } } }] },
      select: { address: true, name: true },
      orderBy,
    }),
    db().package.findMany({ orderBy }),
    db().ppvEvent.findMany({
      where: { cancelledAt: null, closesAt: { gt: new Date() } },
      select: { id: true, title: true, channelName: true, start: true },
      orderBy: { start: "asc" },
    }),
  ]);
  return {
    channels,
    packages: packages.map(({ name, channelIds }) => ({ name, channels: channelIds.length })),
    events,
  };
}
