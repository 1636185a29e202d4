import { customerFilter } from "@/lib/customers/filter";
import { route } from "@/lib/http/route";
import { exportCustomers } from "@/lib/imports/export-customers";
import { sheetFormat } from "@/lib/imports/sheet-response";

const query = customerFilter.extend({ format: sheetFormat });

export const GET = route({ role: "viewer", query }, ({ query: { format, ...filter } }) =>
  exportCustomers({ filter, format }),
);
