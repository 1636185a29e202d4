import { z } from "zod";
import { search } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { addOlt } from "@/lib/inventory/add-olt";
import { listOlts } from "@/lib/inventory/list-olts";
import { newOlt } from "@/lib/inventory/olt-input";
import { listOf } from "@/lib/openapi/answers/common";
import { olt } from "@/lib/openapi/answers/olts";
import { SAMPLE } from "@/lib/openapi/sample";

const filter = search.extend({ state: z.enum(["attention", "paused", "ok"]).optional() });

export const GET = route(
  { summary: "List OLTs", role: "viewer", query: filter, answer: listOf(olt) },
  ({ query }) => listOlts(query),
);

export const POST = route(
  {
    summary: "Add an OLT",
    description: "It need not answer yet.",
    role: "admin",
    body: newOlt,
    status: 201,
    answer: olt,
    example: { body: { name: SAMPLE.olt, ...SAMPLE.connection } },
  },
  ({ actor, body }) => addOlt({ actor, ...body }),
);
