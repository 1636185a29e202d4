import { statusWith } from "@/lib/mib/asam/status";
import {
  cellsOf,
  editableIn,
  pickCells,
  rowsOf,
  type AsamData,
  type AsamRow,
  type AsamTable,
} from "@/lib/mib/asam/tables";

export type DstTable = "dstRules" | "dstDates";

/**
 * What one target asks of an ISAM. Lineup keeps no intent for these objects, so unlike a customer's
 * target it says what to write, and an OLT's are written in the order in which they were made.
 */
export type SystemWrite =
  /** Makes the row if its table allows that. */
  | { kind: "put"; table: "scalars" | "macFilters" | DstTable; index: number; values: AsamRow }
  | { kind: "remove"; table: DstTable; index: number }
  | { kind: "monitor"; slot: number; running: boolean }
  | { kind: "clear-status"; mask: number }
  | { kind: "generate"; slot: number; file: string }
  /** With the name, because the ISAM gives a number out again once it is free. */
  | { kind: "clear-file"; session: number; file: string }
  | { kind: "purge" };

export interface SystemEdit {
  before: AsamRow | null;
  after: AsamRow | null;
}

export interface SystemStep extends SystemEdit {
  /** The row in words: "MAC filter 3". */
  subject: string;
  write: SystemWrite;
  /** Whether the ISAM was already so when it was last read. */
  isRight: boolean;
}

/** Where its effect shows. */
export function tablesOf(write: SystemWrite): AsamTable[] {
  switch (write.kind) {
    case "put":
    case "remove":
      if (write.table === "macFilters") return [write.table];
      // The time zone, the rules and whether summer time is in force all bear on each other.
      if (write.table !== "scalars") return [write.table, "scalars"];
      return "values" in write && "timeZoneOffset" in write.values
        ? ["scalars", "dstRules", "dstDates"]
        : ["scalars"];
    case "monitor":
      return ["cpu"];
    case "clear-status":
      return ["scalars"];
    default:
      return ["supportFiles"];
  }
}

/** What it does to an ISAM that holds `data`, for the preview, the audit entry and an undo. */
export function editOf(write: SystemWrite, data: AsamData): SystemEdit {
  switch (write.kind) {
    case "put": {
      const row = data[write.table]?.[write.index];
      return {
        before: row
          ? pickCells(
              row,
              cellsOf(write.values).map(([name]) => name),
            )
          : null,
        after: write.values,
      };
    }
    case "remove": {
      const row = data[write.table]?.[write.index];
      return { before: row ? pickCells(row, editableIn(write.table)) : null, after: null };
    }
    case "monitor":
      return {
        before: pickCells(data.cpu?.[write.slot] ?? {}, ["operateStatus"]),
        after: { operateStatus: write.running ? "proceeding" : "idle" },
      };
    case "clear-status": {
      const bitmap = Number(data.scalars?.[0]?.asamSysStatusBitMap ?? 0);
      return {
        before: { asamSysStatusBitMap: bitmap },
        after: { asamSysStatusBitMap: statusWith(bitmap, { clear: write.mask }) },
      };
    }
    case "generate":
      return { before: null, after: { asamTechSupportSessionFile: write.file } };
    case "clear-file":
      return { before: { asamTechSupportSessionFile: write.file }, after: null };
    case "purge": {
      const files = rowsOf(data.supportFiles).map(([, file]) => file.asamTechSupportSessionFile);
      return {
        before: files.length > 0 ? { asamTechSupportSessionFile: files.join(", ") } : null,
        after: null,
      };
    }
  }
}
