import type { RequestFor } from "../request";
import { limitsChange, REMOVAL, stateChange } from "./customer-settings";
import { entitlementChange } from "./entitlement-change";
import type { PlanContext } from "./plan";
import { conversionChange } from "./plan-package";
import { orderChange } from "./plan-ppv";
import { REPAIR } from "./plan-repair";
import type { SelectionChange } from "./select-customers";

export type SelectionRequest = RequestFor<"grant" | "lock" | "set-limits" | "convert-to-package" | "order">;

export async function selectionChangeFor(
  context: PlanContext,
  request: SelectionRequest,
): Promise<SelectionChange> {
  switch (request.action) {
    case "grant":
    case "revoke":
      return entitlementChange(context, request);
    case "lock":
    case "unlock":
    case "shut-down":
      return stateChange(context, request.action);
    case "set-limits":
      return limitsChange(context, request);
    case "remove-customers":
      return REMOVAL;
    case "order":
    case "cancel-orders":
      return orderChange(context, request);
    case "repair":
      return REPAIR;
    case "convert-to-package":
      return conversionChange(context, request);
  }
}
