import type { ChangeAction } from "./request";

/** Those whose whole effect is in their targets. The others are reversed by asking for the opposite. */
const UNDOABLE = new Set<string>([
  "grant",
  "revoke",
  "lock",
  "unlock",
  "shut-down",
  "set-limits",
  "add-customer",
  "edit-customer",
  "import-customers",
  "remove-customers",
  "convert-to-package",
  "order",
  "cancel-orders",
  "set-system",
  "put-dst-rule",
  "put-dst-dates",
  "remove-dst-rule",
  "remove-dst-dates",
  "put-mac-filter",
  "remove-mac-filter",
  "monitor-cpu",
  "undo",
  "retry",
] satisfies ChangeAction[]);

/** These write to OLTs without deciding anything about what was sold. */
export const REPAIRS: string[] = [
  "repair",
  "repair-olt",
  "push-drift",
  "check-event",
] satisfies ChangeAction[];

export function isUndoable(action: string): boolean {
  return UNDOABLE.has(action);
}

/** A move or a change to the catalogue cannot be left half done. */
export function isCancellableWhileRunning({
  action,
  isSystem,
}: {
  action: string;
  isSystem: boolean;
}): boolean {
  return isSystem || isUndoable(action) || REPAIRS.includes(action);
}
