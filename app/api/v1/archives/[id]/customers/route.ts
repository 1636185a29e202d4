import { z } from "zod";
import { search, wholeNumber } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { getArchive, listArchivedCustomers } from "@/lib/inventory/archives";
import { listOf } from "@/lib/openapi/answers/common";
import { archivedCustomer } from "@/lib/openapi/answers/customers";

export const GET = route(
  {
    summary: "List a removed OLT's customers",
    role: "viewer",
    params: z.object({ id: wholeNumber }),
    query: search,
    answer: listOf(archivedCustomer),
  },
  async ({ params, query }) => listArchivedCustomers({ id: (await getArchive(params)).id, ...query }),
);
