export const DENIAL = "ca-failed";
export const TRAP_TYPES = [
  "cold-start",
  "warm-start",
  "link-down",
  "link-up",
  "authentication-failure",
  "other",
] as const;
export const ALARM_TYPES = [
  "olt-unreachable",
  "configuration-lost",
  "change-failed",
  "ppv-not-armed",
] as const;
export const EVENT_TYPES = [DENIAL, ...TRAP_TYPES, ...ALARM_TYPES] as const;
export type EventType = (typeof EVENT_TYPES)[number];

export const CAUSES = [
  "missing-entitlement",
  "change-pending",
  "locked",
  "recently-revoked",
  "ppv-not-started",
  "ppv-ended",
  "unknown-customer",
  "not-subscribed",
] as const;
export type Cause = (typeof CAUSES)[number];

export interface ShownVarbind {
  oid: string;
  value: string;
}
