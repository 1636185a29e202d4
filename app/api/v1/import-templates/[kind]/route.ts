import { z } from "zod";
import { sheetChoice } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { IMPORT_KINDS } from "@/lib/imports/fields";
import { templateResponse } from "@/lib/imports/templates";
import { SHEETS } from "@/lib/openapi/media-types";

export const GET = route(
  {
    summary: "Download a file to fill in",
    role: "viewer",
    params: z.object({ kind: z.enum(IMPORT_KINDS) }),
    query: sheetChoice,
    downloads: SHEETS,
  },
  ({ params, query }) => Promise.resolve(templateResponse({ ...params, ...query })),
);
