import { z } from "zod";
import { changeRoute } from "@/app/api/v1/change-route";
import { byId } from "@/app/api/v1/parameters";
import { checkSelection, selectionFields } from "@/lib/changes/selection";
import type { Route } from "@/lib/http/route";
import { eventIdIn } from "@/lib/ppv/find-event";

const selection = z.strictObject(selectionFields).superRefine(checkSelection);

export function orderRoute(action: "order" | "cancel-orders"): Route {
  return changeRoute({ role: "operator", params: byId, body: selection }, ({ params, body }) => ({
    action,
    event: eventIdIn(params.id),
    ...body,
  }));
}
