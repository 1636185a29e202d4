import { z } from "zod";
import { search } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { addOlt } from "@/lib/inventory/add-olt";
import { listOlts } from "@/lib/inventory/list-olts";
import { newOlt } from "@/lib/inventory/olt-input";

const filter = search.extend({ state: z.enum(["attention", "paused", "ok"]).optional() });

export const GET = route({ role: "viewer", query: filter }, ({ query }) => listOlts(query));

export const POST = route({ role: "admin", body: newOlt, status: 201 }, ({ actor, body }) =>
  addOlt({ actor, ...body }),
);
