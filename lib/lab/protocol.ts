import { z } from "zod";
import { RANGES } from "@/lib/mib/channel-change";
import { isChannelAddress } from "@/lib/mib/row-index";

// What the Lab page and the demo's fleet say to each other. The page knows no switch by name.

export type SwitchValue = boolean | number | string;

export interface LabSwitch {
  name: string;
  label: string;
  help: string;
  control:
    | { kind: "toggle" }
    | { kind: "choice"; choices: readonly string[] }
    | { kind: "number"; unit: string; min: number; max: number }
    | { kind: "text" };
}

export interface LabOlt {
  name: string;
  host: string;
  port: number;
  startedAt: string;
  counts: { channels: number; customers: number; streams: number };
  switches: Record<string, SwitchValue>;
  /** The switches that differ from how this OLT began. */
  moved: string[];
}

export interface LabState {
  groups: { title: string; switches: LabSwitch[] }[];
  olts: LabOlt[];
}

export interface Tuning {
  allowed: boolean;
  /** Why, as a sentence. */
  reason: string;
}

export interface LabResult {
  /** Only after a `tune`. */
  tuning?: Tuning;
  /** The customer's running streams, after a command that names one. */
  watching?: string[];
}

export interface LabFailure {
  message: string;
  field?: string;
}

const olt = z.string();
const customer = z.strictObject({
  onu: z.int().min(RANGES.onu.min).max(RANGES.onu.max),
  port: z.int().min(RANGES.ifIndex.min).max(RANGES.ifIndex.max),
});

export const labCommand = z.discriminatedUnion("command", [
  z.strictObject({
    command: z.literal("set-switches"),
    olt,
    switches: z.record(z.string(), z.union([z.boolean(), z.number(), z.string()])),
  }),
  z.strictObject({ command: z.enum(["reset-switches", "restart", "lose-configuration"]), olt }),
  z.strictObject({
    command: z.literal("tune"),
    olt,
    customer,
    address: z.string().refine(isChannelAddress, "Choose a channel."),
    /** As a second set in the same home would. */
    keepOthers: z.boolean(),
  }),
  z.strictObject({ command: z.enum(["switch-off", "watching"]), olt, customer }),
]);
export type LabCommand = z.infer<typeof labCommand>;
