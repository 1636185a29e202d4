import { changeRoute } from "@/app/api/v1/change-route";
import { customerPlace } from "@/lib/changes/selection";
import { requireCustomer } from "@/lib/customers/get-customer";
import { SAMPLE } from "@/lib/openapi/sample";
import { byPlace } from "../place";

export const POST = changeRoute(
  {
    summary: "Move a customer",
    role: "operator",
    params: byPlace,
    body: customerPlace.partial({ olt: true }),
    check: requireCustomer,
    example: { body: { onu: SAMPLE.customer.onu, port: 198 } },
  },
  ({ params: from, body }) => ({
    action: "move-customers",
    moves: [{ from, to: { ...body, olt: body.olt ?? from.olt } }],
  }),
);
