import { changeRoute } from "@/app/api/v1/change-route";
import { byName } from "@/app/api/v1/parameters";
import { customerDetails } from "@/lib/changes/requests/customer-requests";
import { db } from "@/lib/db/client";
import { findOlt } from "@/lib/inventory/find-olt";
import { SAMPLE } from "@/lib/openapi/sample";

export const POST = changeRoute(
  {
    summary: "Add a customer",
    role: "operator",
    params: byName,
    body: customerDetails.omit({ olt: true }),
    example: { body: { onu: SAMPLE.customer.onu, port: 199, name: "Ana Reyes", account: "AC-500100" } },
  },
  async ({ params, body }) => ({
    action: "add-customer",
    olt: (await findOlt(db(), params.name)).name,
    ...body,
  }),
);
