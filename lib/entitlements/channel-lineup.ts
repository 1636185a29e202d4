import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelSettings } from "@/lib/olt/rows";
import { ChannelIndex, type CarriedChannel } from "./channel-index";
import { NO_SCHEDULE, type Schedule } from "./schedule";

export type { CarriedChannel };

/** A row's settings and nothing else. Prisma gives the port as a bigint. */
export function settingsOfChannel(
  row: Omit<ChannelSettings, "networkPort"> & { networkPort: number | bigint | null },
): ChannelSettings {
  const { key, networkPort, vpi, vci, adminState } = row;
  return { key, networkPort: networkPort === null ? null : Number(networkPort), vpi, vci, adminState };
}

export interface ChannelPackage {
  id: number;
  name: string;
  channelIds: BitSet;
}

/** What turns channels, packages and events into keys on one OLT, and back. */
export class ChannelLineup {
  private readonly knownChannels = new Map<string, BitSet>();

  constructor(
    readonly channels: readonly CarriedChannel[],
    readonly packages: ReadonlyMap<number, ChannelPackage>,
    readonly schedule: Schedule = NO_SCHEDULE,
    private readonly index = new ChannelIndex(channels),
  ) {}

  withId(channelId: number): CarriedChannel | undefined {
    return this.index.byId.get(channelId);
  }

  at(address: string): CarriedChannel | undefined {
    return this.index.byAddress.get(address);
  }

  /** The premium channels that one key opens. More than one means that they are a single right. */
  withKey(key: number): CarriedChannel[] {
    return this.index.byKey.get(key) ?? [];
  }

  /** Free channels, and those that this OLT does not carry, have no key. */
  keysOf(channelIds: BitSet): BitSet {
    return channelIds.map(this.index.keyOfId);
  }

  /** The catalogue ids of the premium channels with these keys. */
  idsOpenedBy(keys: BitSet): BitSet {
    const sharing = this.index.sharing.filter(({ key }) => keys.has(key));
    return keys.map(this.index.idOfKey).union(BitSet.of(sharing.map(({ id }) => id)));
  }

  openedBy(keys: BitSet): CarriedChannel[] {
    return this.channels.filter(({ key }) => key !== FREE_KEY && keys.has(key));
  }

  /** In rising order. */
  addressesOpenedBy(keys: BitSet): string[] {
    return this.index.premiumByAddress.filter(({ key }) => keys.has(key)).map(({ address }) => address);
  }

  /** This lineup as it will be once some channels are put in or taken out. */
  withChannels({ put = [], removed = [] }: { put?: CarriedChannel[]; removed?: string[] }): ChannelLineup {
    const replaced = new Set([...removed, ...put.map(({ address }) => address)]);
    return new ChannelLineup(
      [...this.channels.filter(({ address }) => !replaced.has(address)), ...put],
      this.packages,
      this.schedule,
    );
  }

  withPackage(edited: ChannelPackage): ChannelLineup {
    const packages = new Map(this.packages).set(edited.id, edited);
    return new ChannelLineup(this.channels, packages, this.schedule, this.index);
  }

  withSchedule(schedule: Schedule): ChannelLineup {
    return new ChannelLineup(this.channels, this.packages, schedule, this.index);
  }

  channelsIn(packageIds: number[]): BitSet {
    if (packageIds.length === 0) return BitSet.empty;
    const mix = packageIds.join();
    const channels =
      this.knownChannels.get(mix) ??
      BitSet.unionOf(packageIds.flatMap((id) => this.packages.get(id)?.channelIds ?? []));
    this.knownChannels.set(mix, channels);
    return channels;
  }
}
