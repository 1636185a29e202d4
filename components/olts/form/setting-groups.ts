import { optionsOf, type Option } from "@/components/ui/options";
import type { OltSettings } from "@/lib/inventory/settings";
import { BIT_ORDER_NAMES, TIME_FORMAT_NAMES } from "../words";

export interface SettingField {
  name: Exclude<keyof OltSettings, "features">;
  label: string;
  hint: string;
  /** For a choice. Any other setting is a number, a switch or a list, as its default is. */
  options?: Option[];
}

export interface SettingGroup {
  title: string;
  description: string;
  fields: SettingField[];
  /** Whether the overrides of the optional groups follow its fields. */
  withFeatures?: boolean;
}

export const SETTING_GROUPS: SettingGroup[] = [
  {
    title: "Sync and drift",
    description: "How often the OLT is read, and what happens to differences.",
    fields: [
      { name: "syncIntervalMinutes", label: "Sync interval (minutes)", hint: "0 syncs on demand only." },
      {
        name: "driftPolicy",
        label: "Drift",
        hint: "Enforcing undoes what others change on the OLT.",
        options: optionsOf({ report: "Report it", enforce: "Enforce what was sold" }),
      },
      {
        name: "walkRowLimit",
        label: "Walk row limit",
        hint: "A walk of a larger table stops with an error.",
      },
      {
        name: "walkSecondsLimit",
        label: "Walk time limit (seconds)",
        hint: "A longer walk stops with an error.",
      },
    ],
  },
  {
    title: "Encoding",
    description: "What the MIB leaves to the vendor: bit order and times.",
    fields: [
      {
        name: "bitOrder",
        label: "Bit order",
        hint: "The first grant or revoke shows whether this is right.",
        options: optionsOf(BIT_ORDER_NAMES),
      },
      {
        name: "timeFormat",
        label: "Time format",
        hint: "For writing timed entries. All four are read.",
        options: optionsOf(TIME_FORMAT_NAMES),
      },
      {
        name: "clockMarginSeconds",
        label: "Clock margin (seconds)",
        hint: "How far the OLT's clock may be out.",
      },
    ],
  },
  {
    title: "Requests",
    description: "Patience and load, for a slow, distant or delicate OLT.",
    fields: [
      { name: "timeoutMs", label: "Timeout (ms)", hint: "How long to wait for an answer." },
      { name: "retries", label: "Retries", hint: "How often an unanswered read is sent again." },
      {
        name: "maxOutstanding",
        label: "Outstanding requests",
        hint: "Use 1 for an agent that is easily overloaded.",
      },
      { name: "maxRequestsPerSecond", label: "Requests a second", hint: "0 means no limit." },
      {
        name: "settleMs",
        label: "Settling time (ms)",
        hint: "An unanswered write is checked after this long.",
      },
      {
        name: "acceptAnySource",
        label: "Accept replies from any address",
        hint: "For an OLT that answers from another of its addresses.",
      },
    ],
  },
  {
    title: "Traps",
    description: "For an OLT that sends its traps from another of its addresses.",
    fields: [
      { name: "trapSources", label: "Further trap sources", hint: "IP addresses, separated by commas." },
    ],
  },
  {
    title: "Detection",
    description: "Overrides, for an agent whose empty tables look like missing ones.",
    withFeatures: true,
    fields: [
      {
        name: "root",
        label: "MIB root",
        hint: "Vendors' MIB bundles carry the draft.",
        options: optionsOf({ detect: "Detect", published: "Published", draft: "Draft" }),
      },
    ],
  },
];
