import { changeRoute } from "@/app/api/v1/change-route";
import { byName } from "@/app/api/v1/parameters";
import { customerDetails } from "@/lib/changes/requests/customer-requests";
import { db } from "@/lib/db/client";
import { findOlt } from "@/lib/inventory/find-olt";

export const POST = changeRoute(
  { role: "operator", params: byName, body: customerDetails.omit({ olt: true }) },
  async ({ params, body }) => ({
    action: "add-customer",
    olt: (await findOlt(db(), params.name)).name,
    ...body,
  }),
);
