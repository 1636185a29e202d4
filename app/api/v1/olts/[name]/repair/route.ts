import { changeRoute } from "@/app/api/v1/change-route";
import { byName } from "@/app/api/v1/parameters";
import { db } from "@/lib/db/client";
import { findOlt } from "@/lib/inventory/find-olt";

export const POST = changeRoute(
  {
    summary: "Repair an OLT",
    description: "Makes every row what was sold.",
    role: "operator",
    params: byName,
  },
  async ({ params }) => ({
    action: "repair-olt",
    olt: (await findOlt(db(), params.name)).name,
  }),
);
