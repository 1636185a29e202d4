import * as columns from "./columns";
import { ZONE_MINUTES } from "./node-settings";
import { ASAM_ROOT, type AsamObject, type AsamValue } from "./object";
import { SCALARS } from "./scalars";

const SLOTS = { min: 1, max: 65_535 };
const ZONES = { min: 0, max: ZONE_MINUTES.max - ZONE_MINUTES.min };

/** All of ASAM-SYSTEM-MIB. Every table has one number for its index, and the scalars are one whose only row is 0. */
export const ASAM_TABLES = {
  scalars: { what: "the ISAM's settings", index: { min: 0, max: 0 }, objects: SCALARS },
  cpu: { what: "CPU load", index: SLOTS, objects: columns.CPU },
  memory: { what: "memory use", index: SLOTS, objects: columns.MEMORY },
  licences: { what: "licence counters", index: { min: 1, max: 255 }, objects: columns.LICENCES },
  macFilters: { what: "MAC filters", index: { min: 1, max: 20 }, objects: columns.MAC_FILTER },
  dstRules: { what: "daylight-saving rules", index: ZONES, objects: columns.DST_RULE },
  dstDates: { what: "daylight-saving dates", index: ZONES, objects: columns.DST_DATES },
  supportAction: {
    what: "the tech-support action",
    index: { min: 1, max: 1 },
    objects: columns.SUPPORT_ACTION,
  },
  supportFiles: { what: "tech-support files", index: { min: 0, max: 65_535 }, objects: columns.SUPPORT_FILE },
};
export type AsamTable = keyof typeof ASAM_TABLES;
export type AsamName = { [Table in AsamTable]: keyof (typeof ASAM_TABLES)[Table]["objects"] }[AsamTable];

/** What a device lacks is left out. */
export type AsamRow = Partial<Record<AsamName, AsamValue>>;
/** Rows by their index. */
export type AsamRows = Partial<Record<number, AsamRow>>;
export type AsamData = Partial<Record<AsamTable, AsamRows>>;

export const TABLE_NAMES = Object.keys(ASAM_TABLES) as AsamTable[];

export const ASAM_OBJECTS = Object.fromEntries(
  TABLE_NAMES.flatMap((table) => Object.entries<AsamObject>(ASAM_TABLES[table].objects)),
) as Record<AsamName, AsamObject>;

/** Of the tables whose rows a manager makes and removes. */
export const STATUS_COLUMNS: Partial<Record<AsamTable, AsamName>> = {
  dstRules: "asamDstRecurringRowStatus",
  dstDates: "asamDstDateRowStatus",
};

export function namesIn(table: AsamTable): AsamName[] {
  return Object.keys(ASAM_TABLES[table].objects) as AsamName[];
}

/** The columns that hold what an operator chose. */
export function editableIn(table: AsamTable): AsamName[] {
  return namesIn(table).filter(
    (name) => ASAM_OBJECTS[name].access === "read-write" && name !== STATUS_COLUMNS[table],
  );
}

export function asamOid(name: AsamName, index?: number): string {
  return `${ASAM_ROOT}.${ASAM_OBJECTS[name].oid}${index === undefined ? "" : `.${index}`}`;
}

export function cellsOf(row: AsamRow): [AsamName, AsamValue][] {
  return Object.entries(row) as [AsamName, AsamValue][];
}

/** In the order of their indexes. */
export function rowsOf(rows: AsamRows = {}): [number, AsamRow][] {
  return Object.entries(rows).flatMap(([index, row]) =>
    row ? [[Number(index), row] as [number, AsamRow]] : [],
  );
}

export function pickCells(row: AsamRow, names: readonly AsamName[]): AsamRow {
  return Object.fromEntries(names.flatMap((name) => (row[name] === undefined ? [] : [[name, row[name]]])));
}

/** An index cannot be negative, so a time zone's is counted from the most westerly. */
export function zoneIndex(offsetMinutes: number): number {
  return offsetMinutes - ZONE_MINUTES.min;
}

export function zoneOffset(index: number): number {
  return index + ZONE_MINUTES.min;
}
