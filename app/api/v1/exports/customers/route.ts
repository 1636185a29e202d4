import { customerFilter } from "@/lib/customers/filter";
import { route } from "@/lib/http/route";
import { exportCustomers } from "@/lib/imports/export-customers";
import { sheetFormat } from "@/lib/imports/sheet-response";
import { SHEETS } from "@/lib/openapi/media-types";
import { SAMPLE } from "@/lib/openapi/sample";

const query = customerFilter.extend({ format: sheetFormat });

export const GET = route(
  {
    summary: "Export customers",
    role: "viewer",
    query,
    downloads: SHEETS,
    example: { query: { olt: SAMPLE.olt } },
  },
  ({ query: { format, ...filter } }) => exportCustomers({ filter, format }),
);
