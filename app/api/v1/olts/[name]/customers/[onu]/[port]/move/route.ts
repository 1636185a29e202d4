import { changeRoute } from "@/app/api/v1/change-route";
import { customerPlace } from "@/lib/changes/selection";
import { requireCustomer } from "@/lib/customers/get-customer";
import { byPlace } from "../place";

export const POST = changeRoute(
  { role: "operator", params: byPlace, body: customerPlace.partial({ olt: true }), check: requireCustomer },
  ({ params: from, body }) => ({
    action: "move-customers",
    moves: [{ from, to: { ...body, olt: body.olt ?? from.olt } }],
  }),
);
