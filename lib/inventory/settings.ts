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
  maxRequestsPerSecond: between(0, 100_000).describe("0 means no limit."),
  acceptAnySource: z
    .boolean()
    .describe("For a multi-homed OLT, which may answer from another of its addresses."),
  trapSources: addressList.describe("Addresses from which its traps may come, besides its host's."),
  walkRowLimit: between(1, 10_000_000),
  walkSecondsLimit: between(1, 86_400),
  settleMs: between(100, 600_000).describe(
    "How long a SET that timed out is given to land before its rows are read again.",
  ),
  syncIntervalMinutes: between(0, 10_080).describe("0 means on demand only."),
  bitOrder: z.enum(BIT_ORDERS),
  timeFormat: z.enum(TIME_FORMATS),
  clockMarginSeconds: between(0, 86_400),
  driftPolicy: z.enum(["report", "enforce"]),
  root: z
    .enum(["detect", "published", "draft"])
    .describe("Overrides of what was detected, for agents that answer alike for empty and missing tables."),
  features: z.partialRecord(z.enum(FEATURES), z.boolean()),
});

export type OltSettings = z.infer<typeof oltSettings>;

/** The settings that an operator chose. Only these are stored, so that defaults can improve. */
export const chosenSettings = oltSettings.partial().meta({ id: "OltSettings" });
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
