import { z } from "zod";
import { changeRoute } from "@/app/api/v1/change-route";
import { deleteChannel } from "@/lib/catalog/delete-channel";
import { findChannel } from "@/lib/catalog/find-channel";
import { getChannel } from "@/lib/catalog/get-channel";
import { channelDetails } from "@/lib/changes/requests/catalog-requests";
import { db } from "@/lib/db/client";
import { route } from "@/lib/http/route";
import { catalogEntry, channel } from "@/lib/openapi/answers/catalog";

const byAddress = z.object({ address: z.string() });
const edit = channelDetails
  .omit({ address: true })
  .refine((body) => Object.keys(body).length > 0, "Give name, number, premium or placements.");

export const GET = route(
  { summary: "Read a channel", role: "viewer", params: byAddress, answer: channel },
  ({ params }) => getChannel(params),
);

export const PATCH = changeRoute(
  {
    summary: "Edit a channel",
    role: "operator",
    params: byAddress,
    body: edit,
    example: { body: { name: "Arena One" } },
  },
  async ({ params, body }) => ({
    action: "edit-channel",
    address: (await findChannel(db(), params.address)).address,
    ...body,
  }),
);

export const DELETE = route(
  {
    summary: "Delete a channel from the catalogue",
    description: "The channel's `cannotDelete` says what stands in the way.",
    role: "operator",
    params: byAddress,
    answer: catalogEntry,
  },
  ({ actor, params }) => deleteChannel({ actor, ...params }),
);
