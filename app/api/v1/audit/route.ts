import { auditFilter, listAudit } from "@/lib/audit/list-audit";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { auditEntry } from "@/lib/openapi/answers/access";
import { listOf } from "@/lib/openapi/answers/common";

export const GET = route(
  {
    summary: "List audit entries",
    description: "Newest first. `action` takes a whole name, such as `olt.add`, or its first part.",
    role: "viewer",
    query: auditFilter.extend(listFields),
    answer: listOf(auditEntry),
    example: { query: { action: "olt" } },
  },
  ({ query }) => listAudit(query),
);
