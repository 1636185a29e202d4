import type { Plan } from "@/lib/changes/plan/plan";
import type { Database } from "@/lib/db/client";
import type { Change } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { cellsOf, type AsamRow } from "@/lib/mib/asam/tables";
import { planSystem, type Ask } from "./plan-system";
import type { SystemWrite } from "./system-write";
import { loadSystemTargets, type SystemTarget } from "./targets";

/** Asks again for what failed, less whatever a later change has named. */
export function planSystemRetry(tx: Database, change: Change): Promise<Plan> {
  return planFollowUp(tx, change, {
    summary: `Retry: ${change.summary.replace(/^Retry: /, "")}`,
    writeFor: ({ status, write }) => (status === "failed" ? write : null),
    ifNone: "A later change has named everything that failed here.",
  });
}

/** Puts back what the ISAM held just before the SET, less whatever a later change has named. */
export function planSystemUndo(tx: Database, change: Change): Promise<Plan> {
  return planFollowUp(tx, change, {
    summary: `Undo: ${change.summary}`,
    writeFor: (target) => (target.status === "confirmed" ? reverseOf(target) : null),
    ifNone: "There is nothing to undo: this change altered no setting, or a later one has named the same.",
  });
}

async function planFollowUp(
  tx: Database,
  change: Change,
  {
    summary,
    writeFor,
    ifNone,
  }: { summary: string; writeFor: (target: SystemTarget) => SystemWrite | null; ifNone: string },
): Promise<Plan> {
  const olt = await tx.olt.findFirst({ where: { changeParts: { some: { changeId: change.id } } } });
  if (!olt) throw new LineupError("conflict", "The OLT of this change has been removed.");
  const targets = await loadSystemTargets(tx, { part: { changeId: change.id } });
  const later = await loadSystemTargets(tx, {
    id: { gt: targets.at(-1)?.id },
    part: { oltId: olt.id, change: { isSystem: true } },
    status: { notIn: ["cancelled", "failed"] },
  });
  const asks = targets.flatMap((target): Ask[] => {
    const write = later.reduce((left, since) => left && without(left, since.write), writeFor(target));
    return write ? [{ subject: target.subject, write }] : [];
  });
  if (asks.length === 0) throw new LineupError("conflict", ifNone);
  return planSystem(tx, olt, () => ({ summary, asks }));
}

function reverseOf({ write, before, after }: SystemTarget): SystemWrite | null {
  if (write.kind === "monitor") return { ...write, running: !write.running };
  if (write.kind !== "put" && write.kind !== "remove") return null;
  const { table, index } = write;
  if (before === null)
    return table === "dstRules" || table === "dstDates" ? { kind: "remove", table, index } : null;
  const values = table === "scalars" ? keep(before, (name) => before[name] !== after?.[name]) : before;
  return values && { kind: "put", table, index, values };
}

/** Scalars are overtaken one by one, and a table's row as a whole. */
function without(write: SystemWrite, later: SystemWrite): SystemWrite | null {
  if (write.kind === "monitor") return later.kind === "monitor" && later.slot === write.slot ? null : write;
  if (!("table" in write && "table" in later) || write.table !== later.table || write.index !== later.index)
    return write;
  if (write.kind !== "put" || later.kind !== "put" || write.table !== "scalars") return null;
  const values = keep(write.values, (name) => later.values[name] === undefined);
  return values && { ...write, values };
}

function keep(row: AsamRow, isKept: (name: keyof AsamRow) => boolean): AsamRow | null {
  const cells = cellsOf(row).filter(([name]) => isKept(name));
  return cells.length > 0 ? Object.fromEntries(cells) : null;
}
