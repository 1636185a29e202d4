import { confirmPorts } from "@/lib/changes/confirm-ports";
import { requireCustomer } from "@/lib/customers/get-customer";
import { route } from "@/lib/http/route";
import { byPlace } from "../place";

export const POST = route({ role: "operator", params: byPlace }, async ({ actor, params }) => {
  await requireCustomer(params);
  return confirmPorts({ actor, customers: [params] });
});
