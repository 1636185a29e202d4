import { db } from "@/lib/db/client";
import type { DriftKind } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { sliceOf } from "@/lib/db/offset-list";
import { matchesWords } from "@/lib/db/text-search";
import { settingsOfChannel } from "@/lib/entitlements/channel-lineup";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { loadObservedChannels } from "@/lib/entitlements/observed";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelRow, ChannelSettings } from "@/lib/olt/rows";
import { findOlt } from "./find-olt";

export interface OltChannel {
  address: string;
  /** Null for a row that the OLT has and Lineup does not. */
  name: string | null;
  number: number | null;
  wanted: ChannelSettings | null;
  observed: Omit<ChannelRow, "address"> | null;
  drift: DriftKind | null;
  /** The names of the other channels that its key opens. */
  sharesKeyWith: string[];
}

export interface OltChannelFilter {
  q?: string;
  show?: "premium" | "free" | "drift";
}

/** What one OLT should carry beside what it was last seen to carry, in the order of the channels' numbers. */
export async function listOltChannels(
  options: { name: string } & OltChannelFilter & Paging,
): Promise<List<OltChannel>> {
  const { id: oltId } = await findOlt(db(), options.name);
  const [lineup, rows, drifts] = await Promise.all([
    loadLineup(db(), oltId),
    loadObservedChannels(db(), oltId),
    db().channelDrift.findMany({ where: { oltId } }),
  ]);
  const observed = new Map(rows.map(({ address, ...row }) => [address, row]));
  const drift = new Map(drifts.map(({ address, kind }) => [address, kind]));
  const unknown = [...observed.keys()].filter((address) => !lineup.at(address));

  const channels = [...lineup.channels.map(({ address }) => address), ...unknown].map(
    (address): OltChannel => {
      const carried = lineup.at(address);
      const siblings = lineup.withKey(carried?.key ?? FREE_KEY).filter((other) => other !== carried);
      return {
        address,
        name: carried?.name ?? null,
        number: carried?.number ?? null,
        wanted: carried ? settingsOfChannel(carried) : null,
        observed: observed.get(address) ?? null,
        drift: drift.get(address) ?? null,
        sharesKeyWith: siblings.map(({ name }) => name),
      };
    },
  );
  return sliceOf(
    channels.filter((channel) => passes(channel, options)),
    options,
  );
}

function passes(channel: OltChannel, { q, show }: OltChannelFilter): boolean {
  const isFree = (channel.wanted ?? channel.observed)?.key === FREE_KEY;
  const shown = { premium: !isFree, free: isFree, drift: channel.drift !== null };
  return (!show || shown[show]) && matchesWords(q, [channel.name, channel.address, channel.number]);
}
