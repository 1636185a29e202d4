import { z } from "zod";
import { byName, search } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { listInterfaces } from "@/lib/inventory/list-interfaces";
import { listOf } from "@/lib/openapi/answers/common";
import { oltInterface } from "@/lib/openapi/answers/olt-details";

const filter = search.extend({ state: z.enum(["up", "not-up"]).optional() });

export const GET = route(
  {
    summary: "List an OLT's interfaces",
    role: "viewer",
    params: byName,
    query: filter,
    answer: listOf(oltInterface),
  },
  ({ params, query }) => listInterfaces({ ...params, ...query }),
);
