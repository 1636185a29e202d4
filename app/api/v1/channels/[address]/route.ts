import { z } from "zod";
import { changeRoute } from "@/app/api/v1/change-route";
import { deleteChannel } from "@/lib/catalog/delete-channel";
import { findChannel } from "@/lib/catalog/find-channel";
import { getChannel } from "@/lib/catalog/get-channel";
import { channelDetails } from "@/lib/changes/requests/catalog-requests";
import { db } from "@/lib/db/client";
import { route } from "@/lib/http/route";

const byAddress = z.object({ address: z.string() });
const edit = channelDetails
  .omit({ address: true })
  .refine((body) => Object.keys(body).length > 0, "Give name, number, premium or placements.");

export const GET = route({ role: "viewer", params: byAddress }, ({ params }) => getChannel(params));

export const PATCH = changeRoute(
  { role: "operator", params: byAddress, body: edit },
  async ({ params, body }) => ({
    action: "edit-channel",
    address: (await findChannel(db(), params.address)).address,
    ...body,
  }),
);

export const DELETE = route({ role: "operator", params: byAddress }, ({ actor, params }) =>
  deleteChannel({ actor, ...params }),
);
