import { z } from "zod";
import { byName, search } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { listInterfaces } from "@/lib/inventory/list-interfaces";

const filter = search.extend({ state: z.enum(["up", "not-up"]).optional() });

export const GET = route({ role: "viewer", params: byName, query: filter }, ({ params, query }) =>
  listInterfaces({ ...params, ...query }),
);
