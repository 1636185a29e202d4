import type { SortedRows } from "@/lib/agent/store/sorted-rows";
import type { Store } from "@/lib/agent/store/store";
import type { Switches } from "@/lib/agent/switches";
import { timeAt } from "@/lib/mib/asam/codec";
import { STATUS_MASKS, statusWith } from "@/lib/mib/asam/status";
import { TABLE_NAMES, zoneIndex, type AsamRow, type AsamTable } from "@/lib/mib/asam/tables";
import { isSummerTime } from "./daylight-saving";
import { cpuCells, memoryUsed } from "./load";
import { factoryRows, IGMP_LICENCE, operatingCells, type IsamRow } from "./rows";

const FILE_BYTES = 1_482_752;
const PERSISTENT = ["scalars", "macFilters", "dstRules", "dstDates"] as const;

/** The part of the reference OLT that is ASAM-SYSTEM-MIB. It shows only under the `isam` switch. */
export class Isam {
  private startedAt = -Infinity;

  constructor(
    private readonly store: Store,
    private readonly switches: () => Switches,
    readonly now: () => number,
  ) {
    this.restore(factoryRows(now()));
  }

  /** In per cent. */
  get progress(): number {
    const { isam, startUpSeconds } = this.switches();
    if (!isam || startUpSeconds === 0) return 100;
    return Math.min(100, Math.floor((this.now() - this.startedAt) / (startUpSeconds * 10)));
  }

  get scalars(): AsamRow {
    return this.get("scalars", 0) ?? {};
  }

  table(table: AsamTable): SortedRows<IsamRow> {
    return this.store.isam[table];
  }

  /** A row as a manager would read it now. */
  get(table: AsamTable, index: number): AsamRow | undefined {
    const row = this.table(table).get([index]);
    return row && this.cellsOf(table, row);
  }

  /** Alters some cells of a row, or makes it. */
  put(table: AsamTable, index: number, cells: AsamRow): void {
    const row = this.table(table).get([index]);
    this.table(table).put({ ...row, index, cells: { ...row?.cells, ...cells } });
  }

  changeStatus(bits: { raise?: number; clear?: number }): void {
    this.put("scalars", 0, {
      asamSysStatusBitMap: statusWith(Number(this.scalars.asamSysStatusBitMap), bits),
    });
  }

  cellsOf(table: AsamTable, row: IsamRow): AsamRow {
    return { ...row.cells, ...this.derivedCells(table, row) };
  }

  startUp(): void {
    this.startedAt = this.now();
  }

  restart(): void {
    this.startUp();
    this.changeStatus({ raise: STATUS_MASKS.reset });
    const forgotten = { asamShutdownBitMap: 0, asamTechSupportEnableDisable: "enabled" };
    this.put("scalars", 0, { ...operatingCells(this.scalars), ...forgotten });
    for (const { index } of [...this.table("cpu").all])
      this.table("cpu").put({ index, cells: { slotId: index, operateStatus: "idle" } });
  }

  loseData(): void {
    const { asamSysStatusBitMap } = this.scalars;
    const factory = factoryRows(this.now());
    this.restore(Object.fromEntries(PERSISTENT.map((table) => [table, factory[table]])));
    this.changeStatus({ raise: Number(asamSysStatusBitMap) | STATUS_MASKS.dataLost });
  }

  /** Ends the collection of files whose time is up. */
  settle(): void {
    const { supportFileSeconds, supportFileError: error } = this.switches();
    for (const { index, cells, since = 0 } of [...this.table("supportFiles").all]) {
      if (cells.asamTechSupportSessionStatus !== "busy" || this.now() < since + supportFileSeconds * 1000)
        continue;
      const isGood = error === "no-error";
      this.put("supportFiles", index, {
        asamTechSupportSessionStatus: isGood ? "done" : "failed",
        asamTechSupportSessionError: error,
        asamTechSupportSessionSize: isGood ? FILE_BYTES : 0,
        asamTechSupportSessionTime: timeAt(this.now() / 1000),
      });
    }
  }

  rows(): Record<string, IsamRow[]> {
    return Object.fromEntries(TABLE_NAMES.map((table) => [table, [...this.table(table).all]]));
  }

  restore(rows: Partial<Record<AsamTable, IsamRow[]>>): void {
    for (const table of TABLE_NAMES) {
      if (rows[table]) this.table(table).clear();
      for (const row of rows[table] ?? []) this.table(table).put(row);
    }
  }

  private derivedCells(table: AsamTable, row: IsamRow): AsamRow {
    switch (table) {
      case "scalars":
        return {
          asamSystemInitProgress: this.progress,
          asamDstIsAffected: isSummerTime(this.store.isam, this.now()) ? "affected" : "notAffected",
          asamTechSupportOnDemandFreeSessionId: this.freeSession(),
        };
      case "cpu":
        return cpuCells(row, this.now());
      case "memory":
        return { memAbsoluteUsage: memoryUsed(row, this.now()) };
      case "licences":
        return row.index === IGMP_LICENCE ? { licenseCounter: this.store.customers.all.length } : {};
      case "dstRules":
      case "dstDates": {
        const isHere = String(row.index === zoneIndex(Number(this.scalars.timeZoneOffset)));
        return table === "dstRules"
          ? { asamDstRecurringIsAffectedSrc: isHere }
          : { asamDstDateIsAffectedSrc: isHere };
      }
      default:
        return {};
    }
  }

  private freeSession(): number {
    let session = 1;
    while (this.table("supportFiles").get([session])) session++;
    return session;
  }
}
