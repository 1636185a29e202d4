import { lockCatalog } from "@/lib/catalog/catalog-lock";
import type { ChangeRequest } from "../request";
import type { Plan, PlanContext } from "./plan";
import { planEntitlement } from "./plan-entitlement";
import { planOltRepair, planRepair } from "./plan-repair";

/** Step 1 of every change. A new kind of change is a request in `request.ts` and a case here. */
export async function planChange(context: PlanContext, request: ChangeRequest): Promise<Plan> {
  if (context.willRecord) await lockCatalog(context.tx, "read");
  switch (request.action) {
    case "grant":
    case "revoke":
      return planEntitlement(context, request);
    case "repair":
      return planRepair(context, request);
    case "repair-olt":
      return planOltRepair(context, request);
  }
}
