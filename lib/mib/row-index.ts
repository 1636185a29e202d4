import { RANGES } from "./channel-change";

export interface CustomerIndex {
  /** The ONU's ifIndex, or 0 where OLT and ONU are one device. */
  onu: number;
  port: number;
}

export interface TimedLinkIndex extends CustomerIndex {
  entryId: number;
}

const OCTET = { min: 0, max: 255 };
const CLASS_D_FIRST_OCTET = { min: 224, max: 239 };

/** A channel's address is its instance, as it stands. */
export function isChannelAddress(text: string): boolean {
  return parseArcs(text, [CLASS_D_FIRST_OCTET, OCTET, OCTET, OCTET]) !== null;
}

export function customerInstance({ onu, port }: CustomerIndex): string {
  return `${onu}.${port}`;
}

export function parseCustomerInstance(instance: string): CustomerIndex | null {
  const [onu, port] = parseArcs(instance, [RANGES.onu, RANGES.ifIndex]) ?? [];
  return onu === undefined || port === undefined ? null : { onu, port };
}

export function timedLinkInstance(link: TimedLinkIndex): string {
  return `${customerInstance(link)}.${link.entryId}`;
}

export function parseTimedLinkInstance(instance: string): TimedLinkIndex | null {
  const [onu, port, entryId] = parseArcs(instance, [RANGES.onu, RANGES.ifIndex, RANGES.timedId]) ?? [];
  return onu === undefined || port === undefined || entryId === undefined ? null : { onu, port, entryId };
}

/** An ifIndex past 2³¹ travels in an INTEGER as a negative number. */
export function ifIndexFromInteger(value: number): number {
  return value >>> 0;
}

export function ifIndexToInteger(ifIndex: number): number {
  return ifIndex | 0;
}

function parseArcs(instance: string, ranges: { min: number; max: number }[]): number[] | null {
  const parts = instance.split(".");
  if (parts.length !== ranges.length) return null;
  const arcs = parts.map((part) => (/^(0|[1-9]\d*)$/.test(part) ? Number(part) : NaN));
  return ranges.every(({ min, max }, i) => (arcs[i] ?? NaN) >= min && (arcs[i] ?? NaN) <= max) ? arcs : null;
}
