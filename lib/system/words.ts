import type { AsamValue } from "@/lib/mib/asam/object";
import { statusBitsOf } from "@/lib/mib/asam/status";
import { ASAM_OBJECTS, cellsOf, type AsamName, type AsamRow } from "@/lib/mib/asam/tables";

// An ISAM's values in the operator's words. Pure, so that forms can use it too.

export const APPLIES = {
  "after-restart": "takes effect when the ISAM next restarts",
  "out-of-service": "should not be changed while the ISAM is in service",
};

/** The range that an ISAM takes to mean any address. */
export const ANY_MAC: AsamRow = {
  peripheralMgntMacFilterMacRangeFirst: "7f:ff:ff:00:00:00",
  peripheralMgntMacFilterMacRangeLast: "7f:ff:ff:ff:ff:ff",
};

export function matchesAnyMac(row: AsamRow): boolean {
  return cellsOf(ANY_MAC).every(([name, value]) => row[name] === value);
}

export function describeAsamValue(name: AsamName, value: AsamValue): string {
  const { syntax, unit } = ASAM_OBJECTS[name];
  if (name === "timeZoneOffset") return zoneName(Number(value));
  if (name === "asamSysStatusBitMap")
    return (
      statusBitsOf(Number(value))
        .map(({ label }) => label)
        .join("; ") || "Nothing to report"
    );
  if (syntax.type === "enumeration") return syntax.words[value] ?? `Unknown (${value})`;
  if (syntax.type === "date") return `${String(value).slice(0, 16).replace("T", " ")} UTC`;
  const choice = syntax.type === "integer" ? syntax.choices?.[Number(value)] : undefined;
  return choice ?? (value === "" ? "(empty)" : [value, unit].join(" ").trim());
}

/** The cells that differ. A row that is made or removed has null on one side. */
export function describeAsamEdit({
  before,
  after,
}: {
  before: AsamRow | null;
  after: AsamRow | null;
}): { what: string; before: string | null; after: string | null }[] {
  const order = Object.keys(ASAM_OBJECTS);
  const inWords = (name: AsamName, value: AsamValue | undefined): string | null =>
    value === undefined ? null : describeAsamValue(name, value);
  return cellsOf({ ...before, ...after })
    .filter(([name]) => before?.[name] !== after?.[name])
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([name]) => ({
      what: ASAM_OBJECTS[name].label,
      before: inWords(name, before?.[name]),
      after: inWords(name, after?.[name]),
    }));
}

/** "UTC+05:30". */
export function zoneName(offsetMinutes: number): string {
  if (offsetMinutes === 0) return "UTC";
  const minutes = Math.abs(offsetMinutes);
  return `UTC${offsetMinutes < 0 ? "−" : "+"}${clockTime(Math.floor(minutes / 60), minutes % 60)}`;
}

export function clockTime(hour: AsamValue = 0, minute: AsamValue = 0): string {
  return [hour, minute].map((part) => String(part).padStart(2, "0")).join(":");
}

/** Only on a 7360, whose shelves are the NFXS-D, E and F, is it known what each position holds. */
export function slotName(slot: number, sysDescr: string | null = null): string {
  const [rack, shelf, position] = [slot >> 12, (slot >> 8) & 0xf, slot & 0xff];
  const isKnown =
    /\b(7360|NFXS-[DEF])\b/.test(sysDescr ?? "") &&
    rack === 1 &&
    shelf === 1 &&
    position >= 1 &&
    position <= 18;
  if (!isKnown) return `Slot ${rack}/${shelf}/${position}`;
  return ["NT-A", "NT-B"][position - 1] ?? `Line card ${position - 2}`;
}
