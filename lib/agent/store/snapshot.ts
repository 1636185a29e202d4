import { z } from "zod";
import type { Device } from "@/lib/agent/device";
import { isamRow } from "@/lib/agent/isam/rows";
import { BitSet } from "@/lib/mib/bit-set";
import { isChannelAddress } from "@/lib/mib/row-index";

const whole = z.int().nonnegative();
const address = z.string().refine(isChannelAddress);
const time = z.int().nullable();
const rowState = z.enum(["active", "notInService", "notReady"]);
const status = {
  adminState: z.enum(["locked", "unlocked", "shuttingDown"]),
  rowState,
  isWaiting: z.boolean(),
};
const customer = { onu: whole, port: whole };

/** An OLT's configuration as JSON. Times are in milliseconds and keys are a BitSet in hex. */
export const snapshotSchema = z.object({
  engineBoots: whole,
  channels: z.array(
    z.object({
      address,
      key: whole,
      networkPort: whole.nullable(),
      vpi: whole.nullable(),
      vci: whole.nullable(),
      ...status,
    }),
  ),
  customers: z.array(z.object({ ...customer, maxKbps: whole, maxStreams: whole, keys: z.hex(), ...status })),
  timedEntries: z.array(
    z.object({
      entryId: whole,
      address: address.nullable(),
      start: time,
      stop: time,
      rowState,
      openKey: whole.nullable(),
    }),
  ),
  timedLinks: z.array(z.object({ ...customer, entryId: whole, rowState })),
  caFailedNotificationStatus: whole,
  /** Only for one that plays an ISAM. */
  isam: z.record(z.string(), z.array(isamRow)).optional(),
});
export type Snapshot = z.infer<typeof snapshotSchema>;

export function takeSnapshot({ store, engine, isam, switches }: Device): Snapshot {
  return {
    engineBoots: engine.boots,
    channels: [...store.channels.all],
    customers: store.customers.all.map((row) => ({ ...row, keys: row.keys.toHex() })),
    timedEntries: store.timedEntries.all.map((row) => ({
      ...row,
      start: row.start?.getTime() ?? null,
      stop: row.stop?.getTime() ?? null,
    })),
    timedLinks: [...store.timedLinks.all],
    caFailedNotificationStatus: store.scalars.caFailedNotificationStatus,
    ...(switches.isam && { isam: isam.rows() }),
  };
}

export function restoreSnapshot({ store, isam }: Device, snapshot: Snapshot): void {
  const dateOf = (ms: number | null): Date | null => (ms === null ? null : new Date(ms));
  store.wipe();
  for (const row of snapshot.channels) store.channels.put(row);
  for (const row of snapshot.customers) store.customers.put({ ...row, keys: BitSet.fromHex(row.keys) });
  for (const row of snapshot.timedEntries)
    store.timedEntries.put({ ...row, start: dateOf(row.start), stop: dateOf(row.stop) });
  for (const row of snapshot.timedLinks) store.timedLinks.put(row);
  store.setScalars({ caFailedNotificationStatus: snapshot.caFailedNotificationStatus });
  isam.restore(snapshot.isam ?? {});
}
