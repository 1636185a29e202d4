import type { Database } from "@/lib/db/client";
import type { Channel } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { isChannelAddress } from "@/lib/mib/row-index";

export async function findChannel(tx: Database, address: string): Promise<Channel> {
  const channel = isChannelAddress(address) ? await tx.channel.findUnique({ where: { address } }) : null;
  if (!channel) throw new LineupError("not-found", `There is no channel at ${address}.`);
  return channel;
}

/** Editing a channel on an OLT that lacks it would place it there. */
export async function assertCarried(
  tx: Database,
  { olt, address }: { olt: string; address: string },
): Promise<void> {
  const { id: channelId } = await findChannel(tx, address);
  if ((await tx.placement.count({ where: { channelId, olt: { name: olt } } })) === 0) {
    throw new LineupError("not-found", `${olt} does not carry ${address}.`);
  }
}
