import type { Database } from "@/lib/db/client";
import type { Channel } from "@/lib/db/generated/client";
import { FREE_KEY } from "@/lib/mib/bitmap";

/**
 * Adds those that the catalogue lacks, and leaves the rest as they are. The caller holds the
 * catalogue lock. Leaving it to a conflict clause would use up ids, which are bit positions.
 */
export async function addMissingChannels(tx: Database, channels: Omit<Channel, "id">[]): Promise<void> {
  const known = await tx.channel.findMany({
    where: { address: { in: channels.map(({ address }) => address) } },
    select: { address: true },
  });
  const addresses = new Set(known.map(({ address }) => address));
  await tx.channel.createMany({ data: channels.filter(({ address }) => !addresses.has(address)) });
}

/** The same for rows found on an OLT, which go by their addresses until somebody names them. */
export function addUnnamedChannels(tx: Database, rows: { address: string; key: number }[]): Promise<void> {
  return addMissingChannels(
    tx,
    rows.map(({ address, key }) => ({ address, name: address, number: null, premium: key !== FREE_KEY })),
  );
}
