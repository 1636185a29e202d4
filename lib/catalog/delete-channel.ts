import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { listed } from "@/lib/changes/words";
import { db, type Database } from "@/lib/db/client";
import type { Channel } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { lockCatalog } from "./catalog-lock";
import { findChannel } from "./find-channel";

export type DeletedChannel = Omit<Channel, "id"> & { packages: string[] };

/** No OLT carries it, so this writes to none. Past events keep its name and address. */
export function deleteChannel({
  actor,
  address,
}: {
  actor: Actor;
  address: string;
}): Promise<DeletedChannel> {
  return db().$transaction(async (tx) => {
    await lockCatalog(tx, "write");
    const channel = await findChannel(tx, address);
    const obstacle = await obstacleToDeleting(tx, channel);
    if (obstacle) throw new LineupError("conflict", obstacle);

    const { id, ...entry } = channel;
    const packages = await tx.$queryRaw<{ name: string }[]>`
      UPDATE "Package" SET "channelIds" = array_remove("channelIds", ${id}::int)
      WHERE ${id}::int = ANY("channelIds") RETURNING name`;
    await tx.channel.delete({ where: { id } });
    const deleted = { ...entry, packages: packages.map(({ name }) => name).sort() };
    await recordAudit(tx, {
      actor,
      action: "channel.delete",
      subject: entry.name,
      summary: `Deleted ${entry.name} from the catalogue`,
      before: deleted,
    });
    await notify(tx, "catalog");
    return deleted;
  });
}

export async function obstacleToDeleting(
  tx: Database,
  { id, name, address }: Channel,
): Promise<string | null> {
  const carriers = await tx.olt.findMany({
    where: { placements: { some: { channelId: id } } },
    select: { name: true },
    orderBy: { name: "asc" },
  });
  if (carriers.length > 0) return `${name} is still on ${listed(carriers)}. Remove it from there first.`;

  const unconfirmed = await tx.changeTarget.findFirst({
    where: { status: "pending", address },
    select: { part: { select: { oltName: true } } },
  });
  if (unconfirmed) return `${unconfirmed.part.oltName} has not confirmed the removal of ${name} yet.`;

  const event = await tx.ppvEvent.findFirst({
    where: { channelId: id, cancelledAt: null, closesAt: { gt: new Date() } },
    select: { title: true },
  });
  return event && `The event "${event.title}" is on ${name} and is not over. Cancel it first.`;
}
