import { z } from "zod";
import { CUSTOMER_SORTS } from "@/lib/customers/customer-order";
import { customerFilter } from "@/lib/customers/filter";
import { listCustomers } from "@/lib/customers/list-customers";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { listOf } from "@/lib/openapi/answers/common";
import { customer } from "@/lib/openapi/answers/customers";
import { SAMPLE } from "@/lib/openapi/sample";

const query = customerFilter.extend({ ...listFields, sort: z.enum(CUSTOMER_SORTS).optional() });

export const GET = route(
  {
    summary: "List customers",
    role: "viewer",
    query,
    answer: listOf(customer),
    example: { query: { olt: SAMPLE.olt } },
  },
  ({ query: { sort, limit, cursor, ...filter } }) => listCustomers({ filter, sort, limit, cursor }),
);
