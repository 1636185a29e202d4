import { confirmPorts } from "@/lib/changes/confirm-ports";
import { requireCustomer } from "@/lib/customers/get-customer";
import { route } from "@/lib/http/route";
import { confirmedPorts } from "@/lib/openapi/answers/customers";
import { byPlace } from "../place";

export const POST = route(
  {
    summary: "Confirm a customer's port",
    description: "Clears `portChange`, so that writes go on.",
    role: "operator",
    params: byPlace,
    answer: confirmedPorts,
  },
  async ({ actor, params }) => {
    await requireCustomer(params);
    return confirmPorts({ actor, customers: [params] });
  },
);
