import type { Problem } from "@/lib/changes/causes";
import {
  ASAM_OBJECTS,
  cellsOf,
  rowsOf,
  STATUS_COLUMNS,
  type AsamData,
  type AsamName,
  type AsamRow,
} from "@/lib/mib/asam/tables";
import type { AsamCell } from "@/lib/olt/asam";
import { TOO_LONG, type OwedSet } from "./send-set";
import type { SystemWrite } from "./system-write";

/** Null when the ISAM is as the write wants it. */
export type Owed = OwedSet | { problem: Problem } | null;

type Write<Kind> = Extract<SystemWrite, { kind: Kind }>;

const ACTION_ROW = 1;

/** Pure, and the one judge of a write: of the cache for a preview, and of a fresh read before and after the SET. */
export function owedToIsam(write: SystemWrite, data: AsamData, { isSent }: { isSent: boolean }): Owed {
  const scalars = data.scalars?.[0] ?? {};
  switch (write.kind) {
    case "put":
      return owedToRow(write, data[write.table]?.[write.index]);
    case "remove":
      return data[write.table]?.[write.index] ? { cells: at(write.index, statusOf(write, "destroy")) } : null;
    case "monitor":
      return owedToMonitor(write, data.cpu?.[write.slot] ?? {});
    case "clear-status":
      if (scalars.asamSysStatusBitMap === undefined) return lacks("asamSysStatusBitMap");
      return Number(scalars.asamSysStatusBitMap) & write.mask
        ? { cells: at(0, { asamSysStatusClearBitMap: write.mask }) }
        : null;
    case "generate":
      return owedToFile(write, data, isSent);
    case "clear-file":
      if (data.supportFiles?.[write.session]?.asamTechSupportSessionFile !== write.file) return null;
      return {
        cells: at(ACTION_ROW, {
          asamTechSupportActionEvent: "clear",
          asamTechSupportActionSessionId: write.session,
        }),
      };
    case "purge": {
      // An ISAM may let a file that it is still collecting outlive the purge.
      const left = rowsOf(data.supportFiles).filter(
        ([, file]) => !isSent || file.asamTechSupportSessionStatus !== "busy",
      );
      return left.length > 0 ? { cells: at(0, { asamTechSupportPurgeFiles: "purge" }) } : null;
    }
  }
}

function owedToRow(write: Write<"put">, row: AsamRow | undefined): Owed {
  const { table, index, values } = write;
  const status = STATUS_COLUMNS[table];
  const activate = at(index, statusOf(write, "active"));
  if (!row && status) {
    const cells = at(index, { ...values, ...statusOf(write, "createAndGo") });
    const sets = [at(index, statusOf(write, "createAndWait")), ...oneByOne(at(index, values)), activate];
    return { cells, otherwise: { after: ["wrongValue", "badValue", ...TOO_LONG], sets } };
  }
  const missing = cellsOf(values).find(([name]) => row?.[name] === undefined);
  if (missing && !status)
    return table === "scalars"
      ? lacks(missing[0])
      : problem("row-missing", `The ISAM has no MAC filter ${index}.`);

  const differing = at(index, values).filter(({ name, value }) => row?.[name] !== value);
  const isDormant = status !== undefined && (row?.[status] ?? "active") !== "active";
  if (differing.length === 0 && !isDormant) return null;
  // A range is judged as a whole, so both of its ends travel together.
  if (table === "macFilters") return { cells: at(index, values) };
  const cells = isDormant ? [...differing, ...activate] : differing;
  return cells.length > 1 ? { cells, otherwise: { after: TOO_LONG, sets: oneByOne(cells) } } : { cells };
}

function owedToMonitor({ slot, running }: Write<"monitor">, { operateStatus }: AsamRow): Owed {
  if (operateStatus === (running ? "proceeding" : "idle")) return null;
  if (operateStatus === undefined)
    return problem("row-missing", `The ISAM has no CPU monitor for slot ${slot}.`);
  if (operateStatus === "not-operational") return problem("conflict", `No board is planned in slot ${slot}.`);
  return { cells: at(slot, { operateStatus: running ? "start" : "stop" }) };
}

/** The file's name is how it is found again, so one that was there before the SET cannot be this one. */
function owedToFile({ slot, file }: Write<"generate">, { supportFiles }: AsamData, isSent: boolean): Owed {
  if (rowsOf(supportFiles).some(([, row]) => row.asamTechSupportSessionFile === file))
    return isSent
      ? null
      : problem("conflict", `The ISAM already has a file named ${file}. Clear it, or choose another name.`);
  return {
    cells: at(ACTION_ROW, {
      asamTechSupportActionEvent: "generate",
      asamTechSupportActionType: "boardOnDemand",
      asamTechSupportActionObject: slot,
      asamTechSupportActionFile: file,
    }),
  };
}

function at(index: number, values: AsamRow): AsamCell[] {
  return cellsOf(values).map(([name, value]) => ({ name, index, value }));
}

function oneByOne(cells: AsamCell[]): AsamCell[][] {
  return cells.map((cell) => [cell]);
}

function statusOf({ table }: Write<"put" | "remove">, status: string): AsamRow {
  const column = STATUS_COLUMNS[table];
  return column ? { [column]: status } : {};
}

function lacks(name: AsamName): Owed {
  return problem("unsupported", `This ISAM does not have "${ASAM_OBJECTS[name].label}" (${name}).`);
}

function problem(cause: Problem["cause"], detail: string): Owed {
  return { problem: { cause, detail } };
}
