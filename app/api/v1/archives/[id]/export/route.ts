import { z } from "zod";
import { sheetChoice, wholeNumber } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { exportArchivedCustomers } from "@/lib/imports/export-customers";
import { getArchive } from "@/lib/inventory/archives";
import { SHEETS } from "@/lib/openapi/media-types";

export const GET = route(
  {
    summary: "Export a removed OLT's customers",
    description: "The file can be imported as it is.",
    role: "viewer",
    params: z.object({ id: wholeNumber }),
    query: sheetChoice,
    downloads: SHEETS,
  },
  async ({ params, query }) => exportArchivedCustomers({ archive: await getArchive(params), ...query }),
);
