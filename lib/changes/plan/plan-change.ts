import { lockCatalog } from "@/lib/catalog/catalog-lock";
import { planSystemRequest } from "@/lib/system/change/plan-request";
import type { ChangeAction, ChangeRequest } from "../request";
import { isSystemRequest } from "../requests/system-requests";
import { lockFreePorts } from "./lock-ports";
import type { Plan, PlanContext } from "./plan";
import { planAdoption } from "./plan-adoption";
import { planChannelRemoval } from "./plan-channel-removal";
import { planChannels } from "./plan-channels";
import { planCustomers } from "./plan-customers";
import { planMoves } from "./plan-moves";
import { planPackageEdit } from "./plan-package";
import { planEventCancel, planEventCheck, planEventEdit } from "./plan-ppv";
import { planPush } from "./plan-push";
import { planOltRepair } from "./plan-repair";
import { planRetry } from "./plan-retry";
import { planUndo } from "./plan-undo";
import { reviseSelection } from "./select-customers";
import { selectionChangeFor } from "./selection-change";

const ALTER_THE_CATALOG = new Set<ChangeAction>([
  "place-channel",
  "edit-channel",
  "import-channels",
  "remove-channel",
  "edit-package",
  "adopt-drift",
  "edit-event",
  "cancel-event",
]);

/** Step 1 of every change. A new kind of change is a request in `requests/` and a case here. */
export async function planChange(context: PlanContext, request: ChangeRequest): Promise<Plan> {
  if (isSystemRequest(request)) return planSystemRequest(context.tx, request);
  if (context.willRecord) {
    // A change that selects by filter would miss a customer who is being moved.
    const goesAlone = ALTER_THE_CATALOG.has(request.action) || request.action === "move-customers";
    await lockCatalog(context.tx, goesAlone ? "write" : "read");
    await lockFreePorts(context.tx, request);
  }
  switch (request.action) {
    case "add-customer":
    case "edit-customer":
    case "import-customers":
      return planCustomers(context, request);
    case "move-customers":
      return planMoves(context, request);
    case "place-channel":
    case "edit-channel":
    case "import-channels":
      return planChannels(context, request);
    case "remove-channel":
      return planChannelRemoval(context, request);
    case "edit-package":
      return planPackageEdit(context, request);
    case "edit-event":
      return planEventEdit(context, request);
    case "cancel-event":
      return planEventCancel(context, request);
    case "check-event":
      return planEventCheck(context, request);
    case "repair-olt":
      return planOltRepair(context, request);
    case "push-drift":
      return planPush(context, request);
    case "adopt-drift":
      return planAdoption(context, request);
    case "undo":
      return planUndo(context, request.change);
    case "retry":
      return planRetry(context, request.change);
    default: {
      const { summarise, reviser } = await selectionChangeFor(context, request);
      return { summarise, parts: reviseSelection(context, request, reviser) };
    }
  }
}
