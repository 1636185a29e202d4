import { z } from "zod";
import { search, wholeNumber } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { getArchive, listArchivedCustomers } from "@/lib/inventory/archives";

export const GET = route(
  { role: "viewer", params: z.object({ id: wholeNumber }), query: search },
  async ({ params, query }) => listArchivedCustomers({ id: (await getArchive(params)).id, ...query }),
);
