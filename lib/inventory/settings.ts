import { z } from "zod";
import { BIT_ORDERS } from "@/lib/mib/bitmap";
import { FEATURES } from "@/lib/mib/channel-change";
import { TIME_FORMATS } from "@/lib/mib/time";

const between = (min: number, max: number): z.ZodInt => z.int().min(min).max(max);

export const addressList = z
  .array(z.string())
  .max(100)
  .superRefine((addresses, check) => {
    const bad = addresses.find((text) => !z.regexes.ipv4.test(text) && !z.ipv6().safeParse(text).success);
    if (bad !== undefined) check.addIssue({ code: "custom", message: `"${bad}" is not an IP address.` });
  });

const oltSettings = z.strictObject({
  timeoutMs: between(20, 60_000),
  retries: between(0, 10),
  maxOutstanding: between(1, 32),
  /** 0 means no limit. */
  maxRequestsPerSecond: between(0, 100_000),
  /** For a multi-homed OLT, which may answer from another of its addresses. */
  acceptAnySource: z.boolean(),
  /** Addresses from which its traps may come, besides its host's. */
  trapSources: addressList,
  walkRowLimit: between(1, 10_000_000),
  walkSecondsLimit: between(1, 86_400),
  /** How long a SET that timed out is given to land before its rows are read again. */
  settleMs: between(100, 600_000),
  /** 0 means on demand only. */
  syncIntervalMinutes: between(0, 10_080),
  bitOrder: z.enum(BIT_ORDERS),
  timeFormat: z.enum(TIME_FORMATS),
  clockMarginSeconds: between(0, 86_400),
  driftPolicy: z.enum(["report", "enforce"]),
  /** Overrides of what was detected, for agents that answer alike for empty and missing tables. */
  root: z.enum(["detect", "published", "draft"]),
  features: z.partialRecord(z.enum(FEATURES), z.boolean()),
});

export type OltSettings = z.infer<typeof oltSettings>;

/** The settings that an operator chose. Only these are stored, so that defaults can improve. */
export const chosenSettings = oltSettings.partial();
export type ChosenSettings = z.infer<typeof chosenSettings>;

export const DEFAULT_SETTINGS: OltSettings = {
  timeoutMs: 2000,
  retries: 3,
  maxOutstanding: 4,
  maxRequestsPerSecond: 0,
  acceptAnySource: false,
  trapSources: [],
  walkRowLimit: 250_000,
  walkSecondsLimit: 1800,
  settleMs: 10_000,
  syncIntervalMinutes: 15,
  bitOrder: "msb",
  timeFormat: "dateAndTime11",
  clockMarginSeconds: 0,
  driftPolicy: "report",
  root: "detect",
  features: {},
};

export function settingsOf(olt: { settings: unknown }): OltSettings {
  return { ...DEFAULT_SETTINGS, ...chosenSettings.parse(olt.settings) };
}
