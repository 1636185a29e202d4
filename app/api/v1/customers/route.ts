import { z } from "zod";
import { CUSTOMER_SORTS } from "@/lib/customers/customer-order";
import { customerFilter } from "@/lib/customers/filter";
import { listCustomers } from "@/lib/customers/list-customers";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";

const query = customerFilter.extend({ ...listFields, sort: z.enum(CUSTOMER_SORTS).optional() });

export const GET = route({ role: "viewer", query }, ({ query: { sort, limit, cursor, ...filter } }) =>
  listCustomers({ filter, sort, limit, cursor }),
);
