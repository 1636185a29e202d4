import { inService, type Administered } from "@/lib/agent/store/rows";
import { ADMIN_STATUS } from "@/lib/mib/channel-change";
import { nameOf, ROW_STATUS, type RowState } from "@/lib/mib/object-type";
import type { RowEdit } from "./row-edit";

interface Transition<Name extends string> {
  edit: RowEdit<Name>;
  statusColumn: Name;
  /** Whether the row has every cell that it needs, counting those in this SET. */
  isComplete: boolean;
}

export function destroys<Name extends string>(edit: RowEdit<Name>, statusColumn: NoInfer<Name>): boolean {
  return edit.number(statusColumn) === ROW_STATUS.destroy;
}

/** The state table of RFC 2579, for every action but destroy. */
export function nextRowState<Name extends string>(
  current: RowState | undefined,
  { edit, statusColumn, isComplete }: Transition<Name>,
): RowState {
  const action = nameOf(ROW_STATUS, edit.number(statusColumn) ?? 0);
  const creates = action === "createAndGo" || action === "createAndWait";
  const inconsistent = (): Error => edit.refusal("inconsistentValue", statusColumn);

  if (current === undefined && action === null) throw edit.refusal("inconsistentName");
  if (creates !== (current === undefined)) throw inconsistent();
  if (action === "createAndWait" || (action === null && current !== "active")) {
    return isComplete ? "notInService" : "notReady";
  }
  if (!isComplete) throw inconsistent();
  return action === "notInService" ? "notInService" : "active";
}

/** The same for a channel or a customer, whose admin status and row status move together. */
export function nextStatus<Name extends string>(
  current: Administered | undefined,
  transition: Transition<Name> & { adminColumn: Name },
): Administered {
  const { edit, statusColumn, adminColumn } = transition;
  const rowState = nextRowState(current?.rowState, transition);
  const asked = nameOf(ADMIN_STATUS, edit.number(adminColumn) ?? 0);

  if (!current || current.isWaiting) {
    const adminState = asked ?? current?.adminState ?? "unlocked";
    return rowState === "active" ? inService(adminState) : { adminState, rowState, isWaiting: true };
  }
  if (!edit.has(statusColumn)) return inService(asked ?? current.adminState);

  const implied =
    rowState !== "active" ? "locked" : current.adminState === "locked" ? "unlocked" : current.adminState;
  const status = inService(asked ?? implied);
  if (status.rowState !== rowState) throw edit.refusal("inconsistentValue", statusColumn);
  return status;
}
