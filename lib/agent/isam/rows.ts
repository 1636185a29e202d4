import { z } from "zod";
import { NO_MAC } from "@/lib/mib/asam/node-settings";
import { ALL_IS_WELL } from "@/lib/mib/asam/status";
import {
  ASAM_OBJECTS,
  ASAM_TABLES,
  namesIn,
  type AsamName,
  type AsamRow,
  type AsamTable,
} from "@/lib/mib/asam/tables";

export const isamRow = z.object({
  index: z.int().nonnegative(),
  cells: z.partialRecord(z.enum(Object.keys(ASAM_OBJECTS) as AsamName[]), z.union([z.number(), z.string()])),
  /** When a CPU monitor or a file's collection began and ended, in milliseconds since 1970. */
  since: z.number().optional(),
  until: z.number().optional(),
});
export type IsamRow = z.infer<typeof isamRow>;

/** A 7360's two controllers and four line cards, with their memory in MB. */
export const BOARDS = new Map([
  [4353, 3072],
  [4354, 3072],
  [4355, 2048],
  [4356, 2048],
  [4357, 2048],
  [4358, 1024],
]);
/** One card leaves the factory with its monitor stopped, so that there are stale figures to see. */
const UNWATCHED = 4358;
const HOUR_MS = 3_600_000;

export const IGMP_LICENCE = 3;
const LICENCES_IN_USE: Partial<Record<number, number>> = {
  1: 96,
  9: 48,
  21: 1,
  25: 4,
  28: 192,
  30: 144,
  35: 2,
};

export function initialCells(table: AsamTable): AsamRow {
  return Object.fromEntries(
    namesIn(table).flatMap((name) =>
      ASAM_OBJECTS[name].initial === undefined ? [] : [[name, ASAM_OBJECTS[name].initial]],
    ),
  );
}

/** A new ISAM. Its MAC addresses are locally administered ones, which belong to no vendor. */
export function factoryRows(now: number): Record<AsamTable, IsamRow[]> {
  const scalars: AsamRow = {
    ...initialCells("scalars"),
    swEtsiVersion: "R6.2.04",
    swAnsiVersion: "",
    asamMibVersion: "0LU00000AAAA_V6.2.4.0.1",
    asamSysStatusBitMap: ALL_IS_WELL,
    asamCraftLoginStatus: 0,
    asamLicenseNumberOfChanges: 0,
    systemMac: "02:00:5e:10:00:01",
    outbandManMac: "02:00:5e:10:00:02",
    lanxBaseMac: "02:00:5e:10:01:00",
  };
  const upTo = (count: number): number[] => Array.from({ length: count }, (_, n) => n + 1);
  const noRange = {
    peripheralMgntMacFilterMacRangeFirst: NO_MAC,
    peripheralMgntMacFilterMacRangeLast: NO_MAC,
  };
  return {
    scalars: [{ index: 0, cells: { ...scalars, ...operatingCells(scalars) } }],
    cpu: [...BOARDS.keys()].map((index) => ({
      index,
      cells: { slotId: index, operateStatus: index === UNWATCHED ? "idle" : "proceeding" },
      since: now - 2 * HOUR_MS,
      until: index === UNWATCHED ? now - HOUR_MS : undefined,
    })),
    memory: [...BOARDS].map(([index, totalMemSize]) => ({ index, cells: { totalMemSize } })),
    licences: upTo(43).map((index) => ({ index, cells: { licenseCounter: LICENCES_IN_USE[index] ?? 0 } })),
    macFilters: upTo(ASAM_TABLES.macFilters.index.max).map((index) => ({ index, cells: noRange })),
    dstRules: [],
    dstDates: [],
    supportAction: [{ index: 1, cells: initialCells("supportAction") }],
    supportFiles: [],
  };
}

/** What an ISAM takes from its configuration only as it starts. */
export function operatingCells({
  asamSystemUplinkMode: uplink,
  asamSystemScalingMode,
  asamSystemAccessOperatorID,
}: AsamRow): AsamRow {
  const features = Number(asamSystemAccessOperatorID) > 15 ? [4, 12, 34, 44, 96] : [12, 34];
  const bitmap = features.reduce((all, feature) => all | (1n << BigInt(feature - 1)), 0n);
  return {
    asamSystemCurrentUplinkMode: uplink === "auto" ? "ptp" : uplink,
    asamSystemOperationalScalingMode: asamSystemScalingMode,
    asamSystemActivatedCDE: Number(BigInt.asUintN(32, bitmap)),
    asamSystemActivatedCDEExtended: bitmap.toString(16).padStart(64, "0"),
  };
}
