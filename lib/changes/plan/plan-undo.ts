import { Prisma } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { planSystemUndo } from "@/lib/system/change/plan-follow-up";
import { isUndoable } from "../follow-ups";
import { earlierParts, findChange } from "./earlier-change";
import type { Plan, PlanContext, PlanPart } from "./plan";
import { reversalsOf } from "./reverse";

export async function planUndo(context: PlanContext, changeId: string): Promise<Plan> {
  const change = await findChange(context.tx, changeId);
  if (change.status === "scheduled")
    throw new LineupError("conflict", "This change has not started yet. Cancel it instead.");
  if (!isUndoable(change.action)) {
    throw new LineupError(
      "conflict",
      "Only a change to what customers hold, or to an ISAM's settings, can be undone. Ask for the opposite of this one instead.",
    );
  }
  if (change.isSystem) return planSystemUndo(context.tx, change);
  async function* parts(): AsyncGenerator<PlanPart> {
    for await (const part of earlierParts(context, {
      changeId,
      where: Prisma.sql`t.status <> 'cancelled'`,
    })) {
      const { olt, lineup, features } = part;
      const customers = await reversalsOf(context.tx, part);
      if (customers.length > 0) yield { olt, lineup, features, customers };
    }
  }
  return { summarise: () => `Undo: ${change.summary}`, parts: parts() };
}
