import type { Option } from "@/components/ui/options";
import type { Look } from "@/components/ui/tone";
import type { Cause, EventType } from "@/lib/events/kinds";
import type { RefusalReason } from "@/lib/snmp/receiver/verdict";

export const CAUSE_WORDS: Record<Cause, Look & { colour: string }> = {
  "missing-entitlement": { label: "Paid, not on the OLT", tone: "bad", colour: "var(--color-bad-solid)" },
  "change-pending": { label: "Change pending", tone: "warn", colour: "light-dark(#d9922b, #f0b752)" },
  locked: { label: "Locked", tone: "neutral", colour: "light-dark(#4f4cd9, #8583f5)" },
  "recently-revoked": { label: "Recently revoked", tone: "neutral", colour: "light-dark(#b4509e, #d98bc8)" },
  "ppv-not-started": { label: "Event not started", tone: "neutral", colour: "light-dark(#1c9a8c, #4cc9b9)" },
  "ppv-ended": { label: "Event ended", tone: "neutral", colour: "light-dark(#2f86c9, #6db6ec)" },
  "unknown-customer": { label: "Unknown customer", tone: "warn", colour: "light-dark(#8a6a3c, #b8966a)" },
  "not-subscribed": { label: "Not subscribed", tone: "neutral", colour: "light-dark(#a9adbb, #5b6070)" },
};

export const TYPE_WORDS: Record<EventType, Look> = {
  "ca-failed": { label: "Denial", tone: "neutral" },
  "olt-unreachable": { label: "OLT unreachable", tone: "bad" },
  "configuration-lost": { label: "Configuration lost", tone: "bad" },
  "change-failed": { label: "Change failed", tone: "bad" },
  "ppv-not-armed": { label: "Pay-per-view not armed", tone: "bad" },
  "cold-start": { label: "Cold start", tone: "warn" },
  "warm-start": { label: "Warm start", tone: "warn" },
  "link-down": { label: "Link down", tone: "warn" },
  "link-up": { label: "Link up", tone: "good" },
  "authentication-failure": { label: "Authentication failure", tone: "warn" },
  other: { label: "Other trap", tone: "neutral" },
};

export const REASON_WORDS: Record<RefusalReason, { label: string; advice: string }> = {
  "unknown-source": {
    label: "Unknown source",
    advice: "Add the address to an OLT's further trap sources, or to the relays.",
  },
  "wrong-credentials": {
    label: "Wrong credentials",
    advice: "The community or SNMPv3 user is not that of the OLT at this address.",
  },
  ambiguous: {
    label: "Several OLTs match",
    advice: "Give each OLT at this address its own trap community or user.",
  },
  malformed: { label: "Not a trap", advice: "The datagram is no SNMP notification." },
  untimely: {
    label: "Too old",
    advice: "Its SNMPv3 clock is behind earlier traps'. Sync the OLT if it has restarted.",
  },
  replayed: { label: "Replayed", advice: "The same SNMPv3 trap had come before." },
  overflow: {
    label: "Dropped",
    advice: "More came than could be held, in a storm or while the database was away.",
  },
};

export const STATE_OPTIONS: Option[] = [
  { value: "unacknowledged", label: "Not acknowledged" },
  { value: "acknowledged", label: "Acknowledged" },
];
