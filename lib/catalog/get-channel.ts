import { customerWhere } from "@/lib/customers/filter";
import { db } from "@/lib/db/client";
import type { DriftKind } from "@/lib/db/generated/client";
import { naturalOrder } from "@/lib/db/text-search";
import { LineupError } from "@/lib/errors";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { isChannelAddress } from "@/lib/mib/row-index";
import type { ChannelSettings } from "@/lib/olt/rows";

export interface ChannelPlacement {
  olt: string;
  wanted: ChannelSettings;
  observed: ChannelSettings | null;
  drift: DriftKind | null;
  /** The other channels that its key opens on this OLT. */
  sharesKeyWith: { address: string; name: string }[];
  /** The customers who should be able to watch it. Null where it is free, and so open to all. */
  holders: number | null;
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
}

export async function getChannel({ address }: { address: string }): Promise<ChannelView> {
  const channel = isChannelAddress(address) ? await db().channel.findUnique({ where: { address } }) : null;
  if (!channel) throw new LineupError("not-found", `There is no channel at ${address}.`);

  const [olts, packages, holders, siblings] = await Promise.all([
    db().olt.findMany({
      select: {
        id: true,
        name: true,
        root: true,
        placements: { where: { channelId: channel.id } },
        observedChannels: { where: { address } },
        channelDrift: { where: { address } },
      },
    }),
    db().package.findMany({ where: { channelIds: { has: channel.id } }, orderBy: { name: "asc" } }),
    countHolders(address),
    findSiblings(channel.id),
  ]);
  olts.sort((a, b) => naturalOrder.compare(a.name, b.name));

  const placements = olts.flatMap(
    ({ id, name, placements, observedChannels: [row], channelDrift: [drift] }) =>
      placements.map((placement) => ({
        olt: name,
        wanted: settingsIn(placement),
        observed: row ? settingsIn(row) : null,
        drift: drift?.kind ?? null,
        sharesKeyWith: siblings.flatMap(({ oltId, ...sibling }) => (oltId === id ? [sibling] : [])),
        holders: placement.key === FREE_KEY ? null : (holders.get(id) ?? 0),
      })),
  );
  return {
    address,
    name: channel.name,
    number: channel.number,
    premium: channel.premium,
    packages: packages.map(({ name }) => name),
    holders: [...holders.values()].reduce((sum, count) => sum + count, 0),
    placements,
    absentFrom: olts
      .filter((olt) => olt.root !== null && olt.placements.length === 0)
      .map(({ name }) => name),
  };
}

/** By the customer list's own filter, so that each count is the length of the list that it links to. */
async function countHolders(address: string): Promise<Map<number, number>> {
  const counts = await db().$queryRaw<{ oltId: number; count: number }[]>`
    SELECT c."oltId", count(*)::int AS count FROM "Customer" c
    WHERE ${await customerWhere(db(), { channel: address })} GROUP BY c."oltId"`;
  return new Map(counts.map(({ oltId, count }) => [oltId, count]));
}

function findSiblings(channelId: number): Promise<{ oltId: number; address: string; name: string }[]> {
  return db().$queryRaw`
    SELECT p."oltId", c.address, c.name
    FROM "Placement" p JOIN "Placement" sibling USING ("oltId", key) JOIN "Channel" c ON c.id = sibling."channelId"
    WHERE p."channelId" = ${channelId} AND c.id <> ${channelId} AND p.key <> ${FREE_KEY}
    ORDER BY c.number, c.address::inet`;
}

function settingsIn(
  row: Omit<ChannelSettings, "networkPort"> & { networkPort: bigint | null },
): ChannelSettings {
  const { key, networkPort, vpi, vci, adminState } = row;
  return { key, networkPort: networkPort === null ? null : Number(networkPort), vpi, vci, adminState };
}
