import { channelFilter, listChannels } from "@/lib/catalog/list-channels";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: channelFilter.extend(listFields) }, ({ query }) =>
  listChannels(query),
);
