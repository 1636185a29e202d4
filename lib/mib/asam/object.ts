import { MAX_INTEGER32 } from "../object-type";

export const ASAM_ROOT = "1.3.6.1.4.1.637.61.1.9";
export const MAX_UNSIGNED32 = 2 ** 32 - 1;

/** As JSON holds it: an enumeration by name, an address or a time as text, other octets in hex. */
export type AsamValue = number | string;

export type AsamSyntax =
  /** `choices` are the only numbers that have a meaning, where the MIB declares no enumeration. */
  | { type: "integer"; min: number; max: number; choices?: Readonly<Record<number, string>> }
  | { type: "enumeration"; values: Readonly<Record<string, number>>; words: Readonly<Record<string, string>> }
  | { type: "text"; min: number; max: number; spaces: boolean }
  | { type: "octets"; size: number }
  | { type: "ipAddress"; isMask?: boolean }
  /** Both are seconds since 1900. A `timestamp` is an INTEGER that the ISAM sets, a `date` an Unsigned32 that it is given. */
  | { type: "mac" | "gauge" | "counter" | "timestamp" | "date" };

export interface AsamObject {
  /** Relative to `ASAM_ROOT`, without an instance. */
  oid: string;
  syntax: AsamSyntax;
  access: "read-only" | "read-write" | "write-only";
  /** Shown where a device still has it, and never written. */
  obsolete?: boolean;
  label: string;
  help: string;
  unit?: string;
  /** What a new ISAM, or a new row, starts with. */
  initial?: AsamValue;
  /** What a wrong value can cut off. Writing such an object needs the OLT's name typed. */
  risk?: string;
  /** When a new value counts, if not at once. */
  applies?: "after-restart" | "out-of-service";
}

type Details = Pick<AsamObject, "unit" | "initial" | "risk" | "applies" | "obsolete">;
type Declare = (
  oid: string,
  syntax: AsamSyntax,
  label: string,
  help: string,
  details?: Details,
) => AsamObject;

function declaring(access: AsamObject["access"]): Declare {
  return (oid, syntax, label, help, details) => ({ oid, syntax, access, label, help, ...details });
}

export const readOnly = declaring("read-only");
export const readWrite = declaring("read-write");
export const writeOnly = declaring("write-only");

export function integer(min: number, max: number, choices?: Record<number, string>): AsamSyntax {
  return { type: "integer", min, max, choices };
}

/** A name without an entry in `words` is shown as it is, with a capital. */
export function enumeration(values: Record<string, number>, words: Record<string, string> = {}): AsamSyntax {
  const capitalised = Object.keys(values).map(
    (name) => [name, name.charAt(0).toUpperCase() + name.slice(1)] as const,
  );
  return { type: "enumeration", values, words: { ...Object.fromEntries(capitalised), ...words } };
}

export function text(max: number, { min = 0, spaces = true } = {}): AsamSyntax {
  return { type: "text", min, max, spaces };
}

export const ANY_INTEGER = integer(-MAX_INTEGER32 - 1, MAX_INTEGER32);
export const UNSIGNED16 = integer(0, 65_535);
export const BITS = integer(1, MAX_UNSIGNED32);
export const MAC: AsamSyntax = { type: "mac" };
export const IP_ADDRESS: AsamSyntax = { type: "ipAddress" };

// The MIB numbers its switches both ways, and spells some without the "d".
export const ON_IS_1 = enumeration({ enabled: 1, disabled: 2 });
export const ON_IS_2 = enumeration({ disabled: 1, enabled: 2 });
export const ENABLE_IS_1 = enumeration({ enable: 1, disable: 2 }, { enable: "Enabled", disable: "Disabled" });

export const SCALING_MODE = enumeration(
  { l2plus: 1, l3plusHost: 2, l3plusLPM: 3 },
  { l2plus: "More MAC addresses", l3plusHost: "More IP hosts", l3plusLPM: "More IP routes" },
);
export const UPLINK_WORDS = { auto: "Automatic", ptp: "Point to point", gpon: "GPON" };
