import { FREE_KEY, MAX_KEY } from "@/lib/mib/bitmap";
import type { ChannelSettings } from "@/lib/olt/rows";

/** A catalogue channel as one OLT should carry it. */
export interface CarriedChannel extends ChannelSettings {
  id: number;
  address: string;
  name: string;
  number: number | null;
}

/** The ways in which one OLT's channels are looked up. */
export class ChannelIndex {
  readonly byId: ReadonlyMap<number, CarriedChannel>;
  readonly byAddress: ReadonlyMap<string, CarriedChannel>;
  readonly byKey = new Map<number, CarriedChannel[]>();
  /** Tables for `BitSet.map`. The second has the first channel of each key; `sharing` has the others. */
  readonly keyOfId: Uint16Array;
  readonly idOfKey = new Uint32Array(MAX_KEY + 1);
  readonly sharing: CarriedChannel[] = [];

  private sorted: CarriedChannel[] | undefined;

  constructor(channels: readonly CarriedChannel[]) {
    this.byId = new Map(channels.map((channel) => [channel.id, channel]));
    this.byAddress = new Map(channels.map((channel) => [channel.address, channel]));
    this.keyOfId = new Uint16Array(1 + channels.reduce((highest, { id }) => Math.max(highest, id), 0));
    for (const channel of channels.filter(({ key }) => key !== FREE_KEY)) {
      const { id, key } = channel;
      const earlier = this.byKey.get(key) ?? [];
      this.byKey.set(key, [...earlier, channel]);
      this.keyOfId[id] = key;
      if (earlier.length === 0 && id > 0) this.idOfKey[key] = id;
      else this.sharing.push(channel);
    }
  }

  get premiumByAddress(): readonly CarriedChannel[] {
    return (this.sorted ??= [...this.byKey.values()]
      .flat()
      .map((channel) => ({ channel, value: addressValue(channel.address) }))
      .sort((a, b) => a.value - b.value)
      .map(({ channel }) => channel));
  }
}

function addressValue(address: string): number {
  return address.split(".").reduce((value, octet) => value * 256 + Number(octet), 0);
}
