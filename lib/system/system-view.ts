import { z } from "zod";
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
import { asNumber, asText, slotHealth, slotsOf } from "./slots";
import { HEALTH_EVERY_MS, type Isam } from "./store-reading";
import { describeAsamValue, slotName } from "./words";

const STALE_AFTER_MS = 2 * HEALTH_EVERY_MS;
const ON_DEMAND_FOLDER = "/pub/TS/ONDEMAND";

/** By the objects' names in the MIB. */
const values: z.ZodType<AsamRow> = z.record(z.string(), z.union([z.number(), z.string()]));
const feature = z.object({ number: z.int(), name: z.string() });
const dstRow = z.object({ zone: z.int(), values, appliesHere: z.boolean(), active: z.boolean() });

const supportFile = z.object({
  session: z.int(),
  file: z.string().nullable(),
  kind: z.string().nullable(),
  /** The slot, or for a file about a port its ifIndex. */
  object: z.number().nullable(),
  status: z.string().nullable(),
  error: z.object({ code: z.string(), detail: z.string() }).nullable(),
  size: z.number().nullable(),
  collectedAt: z.string().nullable(),
  /** Where a finished file can be fetched. Without a `server` that is the ISAM itself. */
  location: z.object({ server: z.string().nullable(), path: z.string() }).nullable(),
});
export type SupportFile = z.infer<typeof supportFile>;

/** An ISAM for pages and the API. Null stands for a part that the device lacks. */
export const systemView = z.object({
  softwareVersion: z.string().nullable(),
  slots: z.array(slotHealth.extend({ name: z.string() })),
  readAt: z.date().nullable(),
  healthReadAt: z.date().nullable(),
  refreshing: z.boolean(),
  /** Why the last read failed. */
  error: z.string().nullable(),
  startProgress: z.int().nullable(),
  status: z
    .array(z.object({ bit: z.int(), label: z.string(), help: z.string(), isLoss: z.boolean() }))
    .nullable(),
  scalars: values,
  cdeFeatures: z.array(feature).nullable(),
  licences: z.array(feature.extend({ count: z.number() })),
  dstRules: z.array(dstRow).nullable(),
  dstDates: z.array(dstRow).nullable(),
  macFilters: z.array(z.object({ filter: z.int(), values })),
  supportFiles: z.array(supportFile).nullable(),
});
export type SystemView = z.infer<typeof systemView>;
export type SlotView = SystemView["slots"][number];
export type DstRow = z.infer<typeof dstRow>;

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
