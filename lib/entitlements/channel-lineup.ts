import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelSettings } from "@/lib/olt/rows";
import { NO_SCHEDULE, type Schedule } from "./schedule";

/** A catalogue channel as one OLT should carry it. */
export interface CarriedChannel extends ChannelSettings {
  id: number;
  address: string;
  name: string;
  number: number | null;
}

export function settingsOfChannel({
  key,
  networkPort,
  vpi,
  vci,
  adminState,
}: ChannelSettings): ChannelSettings {
  return { key, networkPort, vpi, vci, adminState };
}

export interface ChannelPackage {
  id: number;
  name: string;
  channelIds: BitSet;
}

/** What turns channels, packages and events into keys on one OLT, and back. */
export class ChannelLineup {
  private readonly byId: Map<number, CarriedChannel>;
  private readonly byAddress: Map<string, CarriedChannel>;
  private readonly byKey = new Map<number, CarriedChannel[]>();
  /** The writer asks about the same sets many times for each row. */
  private readonly knownKeys = new WeakMap<BitSet, BitSet>();
  private readonly knownChannels = new Map<string, BitSet>();

  constructor(
    readonly channels: CarriedChannel[],
    readonly packages: ReadonlyMap<number, ChannelPackage>,
    readonly schedule: Schedule = NO_SCHEDULE,
  ) {
    this.byId = new Map(channels.map((channel) => [channel.id, channel]));
    this.byAddress = new Map(channels.map((channel) => [channel.address, channel]));
    for (const channel of channels) {
      if (channel.key !== FREE_KEY) this.byKey.set(channel.key, [...this.withKey(channel.key), channel]);
    }
  }

  withId(channelId: number): CarriedChannel | undefined {
    return this.byId.get(channelId);
  }

  at(address: string): CarriedChannel | undefined {
    return this.byAddress.get(address);
  }

  /** The premium channels that one key opens. More than one means that they are a single right. */
  withKey(key: number): CarriedChannel[] {
    return this.byKey.get(key) ?? [];
  }

  /** Free channels, and those that this OLT does not carry, have no key. */
  keysOf(channelIds: BitSet): BitSet {
    const known = this.knownKeys.get(channelIds);
    if (known) return known;
    const keys: number[] = [];
    for (const id of channelIds.toArray()) {
      const key = this.byId.get(id)?.key ?? FREE_KEY;
      if (key !== FREE_KEY) keys.push(key);
    }
    const found = BitSet.of(keys);
    this.knownKeys.set(channelIds, found);
    return found;
  }

  openedBy(keys: BitSet): CarriedChannel[] {
    return this.channels.filter(({ key }) => key !== FREE_KEY && keys.has(key));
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
    return new ChannelLineup(this.channels, new Map(this.packages).set(edited.id, edited), this.schedule);
  }

  channelsIn(packageIds: number[]): BitSet {
    const channels =
      this.knownChannels.get(packageIds.join()) ??
      BitSet.unionOf(packageIds.flatMap((id) => this.packages.get(id)?.channelIds ?? []));
    this.knownChannels.set(packageIds.join(), channels);
    return channels;
  }
}
