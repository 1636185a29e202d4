import { exportAudit } from "@/lib/audit/export-audit";
import { auditFilter } from "@/lib/audit/list-audit";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: auditFilter }, ({ query }) =>
  Promise.resolve(exportAudit(query)),
);
