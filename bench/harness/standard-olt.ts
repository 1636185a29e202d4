import { generatePorts } from "@/lib/agent/generate";
import type { Population } from "@/lib/agent/populate";
import { seededRandom } from "@/lib/agent/random";
import { BitSet } from "@/lib/mib/bit-set";
import { KEYS_PER_BITMAP } from "@/lib/mib/bitmap";

export const CUSTOMERS = 10_000;

export const PORTS = generatePorts(CUSTOMERS, "onus");

/** All premium, with keys from the two bitmaps in turn. */
export function channelAt(n: number): { address: string; key: number; vci: number } {
  const key = (n % 2 === 0 ? 1 : KEYS_PER_BITMAP) + (n >> 1);
  return { address: `239.1.${Math.floor(n / 250)}.${(n % 250) + 1}`, key, vci: 32 + n };
}

export const CHANNELS = Array.from({ length: 600 }, (_, n) => channelAt(n));

/** Each customer holds a half of the channels that is theirs alone, so no work can be shared among them. */
export function standardPopulation(): Population {
  const random = seededRandom(1);
  const keys = CHANNELS.map(({ key }) => key);
  return {
    channels: CHANNELS,
    customers: PORTS.map((port, n) => ({
      ...port,
      maxKbps: 20_000 + (n % 3) * 10_000,
      maxStreams: 2 + (n % 3),
      keys: BitSet.of(keys.filter(() => random() < 0.5)),
    })),
  };
}
