import { z } from "zod";
import * as catalog from "./requests/catalog-requests";
import * as customers from "./requests/customer-requests";
import * as drift from "./requests/drift-requests";
import * as ppv from "./requests/ppv-requests";
import * as system from "./requests/system-requests";

const followUp = z.strictObject({
  action: z.enum(["undo", "retry"]),
  change: z.guid("Give the id of a change."),
  confirm: system.confirm,
});

/** Everything that can be asked of an OLT. Each action has a planner in `plan/`. */
export const changeRequest = z.discriminatedUnion("action", [
  customers.entitle,
  customers.actOnCustomers,
  customers.setLimits,
  customers.putCustomer,
  customers.importCustomers,
  customers.moveCustomers,
  catalog.putChannel,
  catalog.importChannels,
  catalog.removeChannel,
  catalog.editPackage,
  catalog.convertToPackage,
  ppv.order,
  ppv.editEvent,
  ppv.cancelEvent,
  ppv.checkEvent,
  drift.repairOlt,
  drift.resolveDrift,
  ...system.systemRequest.options,
  followUp,
]);

export type ChangeRequest = z.infer<typeof changeRequest>;
export type ChangeAction = ChangeRequest["action"];

type Narrowed<Request, Action> = Request extends { action: infer Actions }
  ? [Actions & Action] extends [never]
    ? never
    : Request
  : never;

/** The request that carries one of these actions. */
export type RequestFor<Action extends ChangeAction> = Narrowed<ChangeRequest, Action>;
