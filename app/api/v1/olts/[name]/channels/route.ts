import { z } from "zod";
import { byName, search } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { listOltChannels } from "@/lib/inventory/list-olt-channels";

const filter = search.extend({ show: z.enum(["premium", "free", "drift"]).optional() });

export const GET = route({ role: "viewer", params: byName, query: filter }, ({ params, query }) =>
  listOltChannels({ ...params, ...query }),
);
