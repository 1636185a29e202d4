import { randomInt } from "node:crypto";

export const at = (port: number) => ({ onu: 0, port });
export const [ANA, BEN] = [at(101), at(102)];

/** The catalogue outlives a test's OLTs, so a test that edits it takes addresses of its own. */
export function ownAddresses() {
  const block = `239.${randomInt(128, 256)}.${randomInt(256)}`;
  return [`${block}.1`, `${block}.2`] as const;
}

/** Options for an OLT with one premium channel on key 1, and customers from port 101 on. */
export function oneChannel(address: string, customers: number, keys: number[] = []) {
  return {
    channels: [{ address, key: 1 }],
    customers: Array.from({ length: customers }, (_, place) => ({ ...at(101 + place), keys })),
  };
}
