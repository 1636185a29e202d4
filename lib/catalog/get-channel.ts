import { customerWhere, hasMember } from "@/lib/customers/filter";
import { db } from "@/lib/db/client";
import { Prisma, type Channel, type DriftKind } from "@/lib/db/generated/client";
import { naturalOrder } from "@/lib/db/text-search";
import { settingsOfChannel } from "@/lib/entitlements/channel-lineup";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelSettings } from "@/lib/olt/rows";
import { obstacleToDeleting } from "./delete-channel";
import { findChannel } from "./find-channel";

export interface ChannelPlacement {
  olt: string;
  wanted: ChannelSettings;
  observed: ChannelSettings | null;
  drift: DriftKind | null;
  /** The other channels that its key opens on this OLT. */
  sharesKeyWith: { address: string; name: string }[];
  /** The customers who should be able to watch it. Null where it is free, and so open to all. */
  holders: number | null;
  /** Whom a lock or a removal would cut off: its holders, or where it is free all of the OLT's customers. */
  reach: number;
  /** Those of its holders who have a direct grant of it. */
  grantees: number;
}

export interface ChannelView {
  address: string;
  name: string;
  number: number | null;
  premium: boolean;
  packages: string[];
  holders: number;
  placements: ChannelPlacement[];
  /** The OLTs that have the MIB and should not carry it. */
  absentFrom: string[];
  /** Why it cannot be deleted from the catalogue now. */
  cannotDelete: string | null;
}

export async function getChannel({ address }: { address: string }): Promise<ChannelView> {
  const channel = await findChannel(db(), address);
  const [olts, packages, holders, siblings, cannotDelete] = await Promise.all([
    db().olt.findMany({
      select: {
        id: true,
        name: true,
        root: true,
        placements: { where: { channelId: channel.id } },
        observedChannels: { where: { address } },
        channelDrift: { where: { address } },
        _count: { select: { customers: true } },
      },
    }),
    db().package.findMany({ where: { channelIds: { has: channel.id } }, orderBy: { name: "asc" } }),
    countHolders(channel),
    findSiblings(channel.id),
    obstacleToDeleting(db(), channel),
  ]);
  olts.sort((a, b) => naturalOrder.compare(a.name, b.name));

  const placements = olts.flatMap(
    ({ id, name, placements, observedChannels: [row], channelDrift: [drift], _count }) =>
      placements.map((placement) => ({
        olt: name,
        wanted: settingsOfChannel(placement),
        observed: row ? settingsOfChannel(row) : null,
        drift: drift?.kind ?? null,
        sharesKeyWith: siblings.flatMap(({ oltId, ...sibling }) => (oltId === id ? [sibling] : [])),
        holders: placement.key === FREE_KEY ? null : (holders.get(id)?.count ?? 0),
        reach: placement.key === FREE_KEY ? _count.customers : (holders.get(id)?.count ?? 0),
        grantees: holders.get(id)?.direct ?? 0,
      })),
  );
  return {
    address,
    name: channel.name,
    number: channel.number,
    premium: channel.premium,
    packages: packages.map(({ name }) => name),
    holders: [...holders.values()].reduce((sum, { count }) => sum + count, 0),
    placements,
    absentFrom: olts
      .filter((olt) => olt.root !== null && olt.placements.length === 0)
      .map(({ name }) => name),
    cannotDelete,
  };
}

/** By the customer list's own filter, so that each count is the length of the list that it links to. */
async function countHolders({
  id,
  address,
}: Channel): Promise<Map<number, { count: number; direct: number }>> {
  const counts = await db().$queryRaw<{ oltId: number; count: number; direct: number }[]>`
    SELECT c."oltId", count(*)::int AS count, count(*) FILTER (WHERE ${hasMember(Prisma.sql`c.grants`, id)})::int AS direct
    FROM "Customer" c
    WHERE ${await customerWhere(db(), { channel: address })} GROUP BY c."oltId"`;
  return new Map(counts.map(({ oltId, ...onOlt }) => [oltId, onOlt]));
}

function findSiblings(channelId: number): Promise<{ oltId: number; address: string; name: string }[]> {
  return db().$queryRaw`
    SELECT p."oltId", c.address, c.name
    FROM "Placement" p JOIN "Placement" sibling USING ("oltId", key) JOIN "Channel" c ON c.id = sibling."channelId"
    WHERE p."channelId" = ${channelId} AND c.id <> ${channelId} AND p.key <> ${FREE_KEY}
    ORDER BY c.number, c.address::inet`;
}
