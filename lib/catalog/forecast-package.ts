import { z } from "zod";
import { lookUpChannels, lookUpPackage } from "@/lib/changes/plan/look-up";
import { channelAddress, packageName } from "@/lib/changes/requests/fields";
import { db } from "@/lib/db/client";
import type { Customer } from "@/lib/db/generated/client";
import { loadLineups } from "@/lib/entitlements/load-lineups";
import { soldOf, standingKeys } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";

export const packageDraft = z.strictObject({ package: packageName, channels: z.array(channelAddress) });

export interface ChannelEffect {
  address: string;
  name: string;
  /** `shared-key`: the edit does not name it, but names a channel with the same key. */
  edit: "added" | "removed" | "shared-key";
  /** Subscribers who could not watch it and will, and the reverse. */
  gain: number;
  lose: number;
}

type Alike = Pick<Customer, "grants" | "packageIds" | "keptKeys"> & { count: number };

/** What a new list of channels would open and close for a package's subscribers, given all else they hold. */
export async function forecastPackage(draft: z.infer<typeof packageDraft>): Promise<ChannelEffect[]> {
  const { id, name, channelIds } = await lookUpPackage(db(), draft.package);
  const had = BitSet.of(channelIds);
  const has = BitSet.of((await lookUpChannels(db(), draft.channels)).map((channel) => channel.id));
  const moved = had.xor(has);
  const olts = await db().olt.findMany({
    where: { placements: { some: { channelId: { in: moved.toArray() } } } },
    select: { id: true },
  });
  const oltIds = olts.map((olt) => olt.id);
  const lineupOf = await loadLineups(db(), oltIds);

  const [gains, losses] = [new Map<number, number>(), new Map<number, number>()];
  for (const oltId of oltIds) {
    const before = lineupOf(oltId);
    const after = before.withPackage({ id, name, channelIds: has });
    const tally = (counts: Map<number, number>, keys: BitSet, count: number): void => {
      for (const channel of keys.toArray().flatMap((key) => before.withKey(key))) {
        counts.set(channel.id, (counts.get(channel.id) ?? 0) + count);
      }
    };
    for (const alike of await subscribersOn(oltId, id)) {
      const sold = soldOf({ ...alike, eventIds: [] });
      const [now, then] = [standingKeys(sold, before), standingKeys(sold, after)];
      tally(gains, then.minus(now), alike.count);
      tally(losses, now.minus(then), alike.count);
    }
  }

  const channels = await db().channel.findMany({
    where: { id: { in: [...moved.toArray(), ...gains.keys(), ...losses.keys()] } },
    orderBy: [{ number: "asc" }, { id: "asc" }],
  });
  return channels.map((channel) => ({
    address: channel.address,
    name: channel.name,
    edit: !moved.has(channel.id) ? "shared-key" : has.has(channel.id) ? "added" : "removed",
    gain: gains.get(channel.id) ?? 0,
    lose: losses.get(channel.id) ?? 0,
  }));
}

function subscribersOn(oltId: number, packageId: number): Promise<Alike[]> {
  return db().$queryRaw`
    SELECT grants, "packageIds", "keptKeys", count(*)::int AS count FROM "Customer"
    WHERE "oltId" = ${oltId} AND ${packageId} = ANY("packageIds") GROUP BY 1, 2, 3`;
}
