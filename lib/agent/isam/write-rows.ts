import type { RowEdit } from "@/lib/agent/write/row-edit";
import { destroys, nextRowState } from "@/lib/agent/write/row-status";
import { ouiOf, timeAt } from "@/lib/mib/asam/codec";
import { ALL_IS_WELL } from "@/lib/mib/asam/status";
import {
  editableIn,
  STATUS_COLUMNS,
  type AsamName,
  type AsamRow,
  type AsamTable,
} from "@/lib/mib/asam/tables";
import type { RowState } from "@/lib/mib/object-type";
import type { Isam } from "./isam";
import { BOARDS, initialCells } from "./rows";

/** All that one SET says about one row. `edit` knows which varbind to blame. */
export interface IsamEdit {
  index: number;
  values: AsamRow;
  edit: RowEdit<AsamName>;
}

const OWN_DISK = "0.0.0.0";

export function writeIsamRow(isam: Isam, table: AsamTable, row: IsamEdit): void {
  const statusColumn = STATUS_COLUMNS[table];
  if (statusColumn) writeDstRow(isam, { table, statusColumn }, row);
  else if (table === "cpu") writeMonitor(isam, row);
  else if (table === "macFilters") writeMacFilter(isam, row);
  else if (row.values.asamTechSupportActionEvent === "generate") generateFile(isam, row);
  else if (table === "supportAction") clearFile(isam, row);
  else writeScalars(isam, row);
}

function writeScalars(isam: Isam, { values, edit }: IsamEdit): void {
  const { asamSysStatusClearBitMap: clear, asamTechSupportPurgeFiles: purge, ...settings } = values;
  if (Number(clear) & ALL_IS_WELL) throw edit.refusal("wrongValue", "asamSysStatusClearBitMap");
  isam.put("scalars", 0, settings);
  if (clear !== undefined) isam.changeStatus({ clear: Number(clear) });
  if (purge === "purge") isam.table("supportFiles").clear();
}

function writeMonitor(isam: Isam, { index, values: { operateStatus: action }, edit }: IsamEdit): void {
  if (action !== "start" && action !== "stop") throw edit.refusal("wrongValue");
  const row = isam.table("cpu").get([index]);
  if (!row || row.cells.operateStatus === "not-operational") throw edit.refusal("inconsistentValue");
  const operateStatus = action === "start" ? "proceeding" : "idle";
  if (row.cells.operateStatus === operateStatus) return;
  const times = action === "start" ? { since: isam.now() } : { since: row.since, until: isam.now() };
  isam.table("cpu").put({ index, cells: { ...row.cells, operateStatus }, ...times });
}

function writeMacFilter(isam: Isam, { index, values, edit }: IsamEdit): void {
  const { peripheralMgntMacFilterMacRangeFirst: first = "", peripheralMgntMacFilterMacRangeLast: last = "" } =
    { ...isam.get("macFilters", index), ...values };
  if (ouiOf(first) !== ouiOf(last) || last < first)
    throw edit.refusal("inconsistentValue", "peripheralMgntMacFilterMacRangeLast");
  isam.put("macFilters", index, values);
}

function writeDstRow(
  isam: Isam,
  { table, statusColumn }: { table: AsamTable; statusColumn: AsamName },
  { index, values, edit }: IsamEdit,
): void {
  if (destroys(edit, statusColumn)) {
    isam.table(table).remove([index]);
    return;
  }
  const current = isam.table(table).get([index])?.cells;
  const cells = { ...initialCells(table), ...current, ...values };
  const isComplete = editableIn(table).every((name) => cells[name] !== undefined);
  const state = nextRowState(current?.[statusColumn] as RowState | undefined, {
    edit,
    statusColumn,
    isComplete,
  });
  isam.put(table, index, { ...cells, [statusColumn]: state });
}

/** The action row keeps nothing: each SET has to bring all that its event needs. */
function clearFile(isam: Isam, { values, edit }: IsamEdit): void {
  const session = [Number(values.asamTechSupportActionSessionId ?? -1)];
  if (values.asamTechSupportActionEvent !== "clear" || !isam.table("supportFiles").get(session))
    throw edit.refusal("inconsistentValue", "asamTechSupportActionSessionId");
  isam.table("supportFiles").remove(session);
}

function generateFile(isam: Isam, { values, edit }: IsamEdit): void {
  const {
    asamTechSupportActionObject: slot,
    asamTechSupportActionFile: file,
    asamTechSupportActionServerIP: server = OWN_DISK,
  } = values;
  const index = Number(
    values.asamTechSupportActionSessionId || isam.scalars.asamTechSupportOnDemandFreeSessionId,
  );
  const isTaken = isam
    .table("supportFiles")
    .all.some(({ cells }) => cells.asamTechSupportSessionFile === file);
  const faults: [AsamName, boolean][] = [
    ["asamTechSupportActionEvent", isam.scalars.asamTechSupportEnableDisable === "disabled"],
    ["asamTechSupportActionType", values.asamTechSupportActionType !== "boardOnDemand"],
    ["asamTechSupportActionObject", !BOARDS.has(Number(slot))],
    ["asamTechSupportActionFile", !/^[\w.-]{1,13}$/.test(String(file ?? "")) || isTaken],
    ["asamTechSupportActionServerIP", server !== OWN_DISK],
    ["asamTechSupportActionSessionId", isam.get("supportFiles", index) !== undefined],
  ];
  const [blamed] = faults.find(([, isAtFault]) => isAtFault) ?? [];
  if (blamed) throw edit.refusal("inconsistentValue", blamed);
  const cells = {
    asamTechSupportSessionType: "boardOnDemand",
    asamTechSupportSessionObject: slot,
    asamTechSupportSessionServerIP: OWN_DISK,
    asamTechSupportSessionFile: file,
    asamTechSupportSessionStatus: "busy",
    asamTechSupportSessionError: "no-error",
    asamTechSupportSessionSize: 0,
    asamTechSupportSessionTime: timeAt(isam.now() / 1000),
  };
  isam.table("supportFiles").put({ index, cells, since: isam.now() });
}
