import { BitSet } from "@/lib/mib/bit-set";
import { KEYS_PER_BITMAP } from "@/lib/mib/bitmap";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { seededRandom } from "./random";
import { IF_TYPE, NETWORK_PORT, type ChannelSeed, type CustomerSeed, type InterfaceSeed } from "./store/rows";

/** Ports behind ONUs; ports of an integrated OLT, whose ONU is 0; or ifIndex values past 2³¹. */
export const LAYOUTS = ["onus", "integrated", "huge"] as const;
export type Layout = (typeof LAYOUTS)[number];

export const MAX_GENERATED_CUSTOMERS = 500_000;
export const MAX_SPARE_PORTS = 100_000;
export const MAX_GENERATED_CHANNELS = 4095;

const PORTS_PER_ONU = 24;
const ONUS_PER_PON = 16;
const LINE_RATES = [100_000_000, 80_000_000, 52_000_000];
const FREE_CHANNEL_EVERY = 5;
const BUNDLES = 6;

const FIRST_INDEXES: Record<Layout, { onu: number | null; port: number }> = {
  onus: { onu: 1_000_001, port: 101 },
  integrated: { onu: null, port: 101 },
  huge: { onu: 4_194_304_000, port: 4_194_336_000 },
};

export function generatePorts(count: number, layout: Layout): CustomerIndex[] {
  const first = FIRST_INDEXES[layout];
  return Array.from({ length: count }, (_, n) => ({
    onu: first.onu === null ? 0 : first.onu + Math.floor(n / PORTS_PER_ONU),
    port: first.port + n,
  }));
}

/** The network port, and an interface for each of the ports and their ONUs. */
export function generateInterfaces(ports: readonly CustomerIndex[]): InterfaceSeed[] {
  const onus = [...new Set(ports.map(({ onu }) => onu))].filter((onu) => onu !== 0);
  return [
    {
      ifIndex: NETWORK_PORT,
      name: "atm-1/0/1",
      description: "ATM network port",
      alias: "Head end",
      type: IF_TYPE.atm,
      speed: 2_488_320_000,
    },
    ...onus.map((ifIndex, n) => {
      const place = `1/${Math.floor(n / ONUS_PER_PON) + 1}/${(n % ONUS_PER_PON) + 1}`;
      return {
        ifIndex,
        name: `onu-${place}`,
        description: `ONU ${place}`,
        type: IF_TYPE.pon,
        speed: 622_080_000,
      };
    }),
    ...ports.map(({ port }, n) => {
      const place = `1/${Math.floor(n / PORTS_PER_ONU) + 1}/${(n % PORTS_PER_ONU) + 1}`;
      const speed = LINE_RATES[n % LINE_RATES.length] ?? 0;
      return { ifIndex: port, name: `vdsl-${place}`, description: `VDSL line ${place}`, speed };
    }),
  ];
}

/**
 * 239.1.0.1 onwards. Every fifth is free. The others have keys from the two bitmaps in turn:
 * 1, 2048, 2, 2049 and so on. With one bitmap they count from 1, and past 2047 are shared.
 */
export function generateChannels(count: number, hasSecondBitmap: boolean): ChannelSeed[] {
  let premium = 0;
  const nextKey = (): number => {
    const n = premium++;
    if (!hasSecondBitmap) return 1 + (n % (KEYS_PER_BITMAP - 1));
    return (n % 2 === 0 ? 1 : KEYS_PER_BITMAP) + (n >> 1);
  };
  return Array.from({ length: count }, (_, n) => ({
    address: `239.1.${Math.floor(n / 250)}.${(n % 250) + 1}`,
    key: (n + 1) % FREE_CHANNEL_EVERY === 0 ? 0 : nextKey(),
    vci: 32 + n,
  }));
}

/** The premium keys are dealt into bundles, and each customer holds about half of the bundles. */
export function generateCustomers(
  ports: readonly CustomerIndex[],
  channels: readonly ChannelSeed[],
  seed: number,
): CustomerSeed[] {
  const random = seededRandom(seed);
  const keys = channels.flatMap(({ key }) => (key ? [key] : []));
  const mixes = Array.from({ length: 2 ** BUNDLES }, (_, mix) =>
    BitSet.of(keys.filter((_key, n) => (mix >> (n % BUNDLES)) & 1)),
  );
  return ports.map((port, n) => ({
    ...port,
    maxKbps: 20_000 + (n % 3) * 10_000,
    maxStreams: 2 + (n % 3),
    keys: mixes[Math.floor(random() * mixes.length)] ?? BitSet.empty,
  }));
}
