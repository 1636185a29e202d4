import { auditFilter, listAudit } from "@/lib/audit/list-audit";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: auditFilter.extend(listFields) }, ({ query }) =>
  listAudit(query),
);
