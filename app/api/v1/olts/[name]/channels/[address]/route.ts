import { z } from "zod";
import { changeRoute } from "@/app/api/v1/change-route";
import { byName } from "@/app/api/v1/parameters";
import { assertCarried } from "@/lib/catalog/find-channel";
import { placementDetails } from "@/lib/changes/requests/catalog-requests";
import { db } from "@/lib/db/client";
import { findOlt } from "@/lib/inventory/find-olt";

const params = byName.extend({ address: z.string() });
const settings = placementDetails
  .omit({ olt: true })
  .refine((body) => Object.keys(body).length > 0, "Give key, networkPort, vpi, vci or adminState.");

export const PATCH = changeRoute(
  {
    summary: "Edit a channel on an OLT",
    role: "operator",
    params,
    body: settings,
    example: { body: { adminState: "locked" } },
  },
  async (call) => {
    const { address } = call.params;
    const { name: olt } = await findOlt(db(), call.params.name);
    await assertCarried(db(), { olt, address });
    return { action: "edit-channel", address, placements: [{ olt, ...call.body }] };
  },
);

export const DELETE = changeRoute(
  { summary: "Remove a channel from an OLT", role: "operator", params },
  async (call) => ({
    action: "remove-channel",
    address: call.params.address,
    olts: [(await findOlt(db(), call.params.name)).name],
  }),
);
