import type { Olt } from "@/lib/db/generated/client";
import { activeCdeFeatures, licenceName } from "@/lib/mib/asam/feature-names";
import { statusBitsOf } from "@/lib/mib/asam/status";
import {
  editableIn,
  pickCells,
  rowsOf,
  zoneOffset,
  type AsamRow,
  type AsamRows,
} from "@/lib/mib/asam/tables";
import { abilitiesOf, descriptionOf } from "./abilities";
import type { DstTable } from "./change/system-write";
import { asNumber, asText, slotsOf, type SlotHealth } from "./slots";
import { HEALTH_EVERY_MS, type Isam } from "./store-reading";
import { describeAsamValue, slotName } from "./words";

const STALE_AFTER_MS = 2 * HEALTH_EVERY_MS;
const ON_DEMAND_FOLDER = "/pub/TS/ONDEMAND";

interface NumberedFeature {
  number: number;
  name: string;
}

export interface SlotView extends SlotHealth {
  name: string;
}

export interface DstRow {
  zone: number;
  values: AsamRow;
  appliesHere: boolean;
  active: boolean;
}

export interface SupportFile {
  session: number;
  file: string | null;
  kind: string | null;
  /** The slot, or for a file about a port its ifIndex. */
  object: number | null;
  status: string | null;
  error: { code: string; detail: string } | null;
  size: number | null;
  collectedAt: string | null;
  /** Where a finished file can be fetched. Without a `server` that is the ISAM itself. */
  location: { server: string | null; path: string } | null;
}

/** An ISAM for pages and the API. Null stands for a part that the device lacks. */
export interface SystemView {
  softwareVersion: string | null;
  slots: SlotView[];
  readAt: Date | null;
  healthReadAt: Date | null;
  refreshing: boolean;
  /** Why the last read failed. */
  error: string | null;
  startProgress: number | null;
  status: { bit: number; label: string; help: string; isLoss: boolean }[] | null;
  scalars: AsamRow;
  cdeFeatures: NumberedFeature[] | null;
  licences: (NumberedFeature & { count: number })[];
  dstRules: DstRow[] | null;
  dstDates: DstRow[] | null;
  macFilters: { filter: number; values: AsamRow }[];
  supportFiles: SupportFile[] | null;
}

export function viewSystem(olt: Olt, { data, readAt, healthReadAt, askedAt, error }: Isam): SystemView {
  const bitmap = olt.statusBitmap === null ? null : Number(olt.statusBitmap);
  // The status is read far more often than the rest.
  const scalars = { ...data.scalars?.[0], ...(bitmap !== null && { asamSysStatusBitMap: bitmap }) };
  const isOld = olt.startProgress !== null || Date.now() - (healthReadAt?.getTime() ?? 0) > STALE_AFTER_MS;
  const has = abilitiesOf(data);
  return {
    softwareVersion: asText(scalars.swEtsiVersion || scalars.swAnsiVersion || undefined),
    slots: slotsOf(data).map((slot) => ({
      ...slot,
      stale: slot.stale || isOld,
      name: slotName(slot.slot, descriptionOf(olt)),
    })),
    readAt,
    healthReadAt,
    refreshing: askedAt !== null,
    error,
    startProgress: olt.startProgress,
    status: bitmap === null ? null : statusBitsOf(bitmap),
    scalars,
    cdeFeatures: activeCdeFeatures(scalars),
    licences: rowsOf(data.licences).map(([number, row]) => ({
      number,
      name: licenceName(number),
      count: asNumber(row.licenseCounter) ?? 0,
    })),
    dstRules: has.daylightSaving ? viewDstRows("dstRules", data.dstRules) : null,
    dstDates: has.daylightSaving ? viewDstRows("dstDates", data.dstDates) : null,
    macFilters: rowsOf(data.macFilters).map(([filter, row]) => ({ filter, values: row })),
    supportFiles: has.supportFiles ? rowsOf(data.supportFiles).map(viewSupportFile) : null,
  };
}

function viewDstRows(table: DstTable, rows: AsamRows | undefined): DstRow[] {
  return rowsOf(rows).map(([index, row]) => ({
    zone: zoneOffset(index),
    values: pickCells(row, editableIn(table)),
    appliesHere: (row.asamDstRecurringIsAffectedSrc ?? row.asamDstDateIsAffectedSrc) === "true",
    active: (row.asamDstRecurringRowStatus ?? row.asamDstDateRowStatus ?? "active") === "active",
  }));
}

function viewSupportFile([session, row]: [number, AsamRow]): SupportFile {
  const code = row.asamTechSupportSessionError ?? "no-error";
  return {
    session,
    file: asText(row.asamTechSupportSessionFile),
    kind: asText(row.asamTechSupportSessionType),
    object: asNumber(row.asamTechSupportSessionObject),
    status: asText(row.asamTechSupportSessionStatus),
    error:
      code === "no-error"
        ? null
        : { code: String(code), detail: describeAsamValue("asamTechSupportSessionError", code) },
    size: asNumber(row.asamTechSupportSessionSize),
    collectedAt: asText(row.asamTechSupportSessionTime),
    location: locationOf(row),
  };
}

/** The MIB names no folder for crash logs. */
function locationOf(row: AsamRow): SupportFile["location"] {
  const { asamTechSupportSessionFile: file, asamTechSupportSessionServerIP: server = "0.0.0.0" } = row;
  if (row.asamTechSupportSessionStatus !== "done" || file === undefined) return null;
  if (server !== "0.0.0.0") return { server: String(server), path: String(file) };
  return row.asamTechSupportSessionType === "crashLog"
    ? null
    : { server: null, path: `${ON_DEMAND_FOLDER}/${file}` };
}
