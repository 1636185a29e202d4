import { z } from "zod";

export const SYNC_PHASES = ["probe", "interfaces", "channels", "customers", "timed", "store"] as const;

/** `Olt.syncProgress`. `expected` is how many rows the phase found last time, if it has run before. */
export const syncProgress = z.object({
  phase: z.enum(SYNC_PHASES),
  rows: z.int(),
  expected: z.int().nullable(),
});
export type SyncProgress = z.infer<typeof syncProgress>;
