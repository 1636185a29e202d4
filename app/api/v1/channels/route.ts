import { changeRoute } from "@/app/api/v1/change-route";
import { channelFilter, listChannels } from "@/lib/catalog/list-channels";
import { channelDetails } from "@/lib/changes/requests/catalog-requests";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: channelFilter.extend(listFields) }, ({ query }) =>
  listChannels(query),
);

export const POST = changeRoute({ role: "operator", body: channelDetails }, ({ body }) => ({
  action: "place-channel",
  ...body,
}));
