import { route } from "@/lib/http/route";
import { connectionTrial } from "@/lib/inventory/olt-input";
import { testConnection } from "@/lib/inventory/test-connection";
import { connectionReport } from "@/lib/openapi/answers/olt-details";
import { SAMPLE } from "@/lib/openapi/sample";

export const POST = route(
  {
    summary: "Test a connection",
    description: "Nothing is stored. An OLT that does not answer gives 200 too, with the status `failed`.",
    role: "admin",
    body: connectionTrial,
    answer: connectionReport,
    example: { body: SAMPLE.connection },
  },
  ({ body }) => testConnection(body),
);
