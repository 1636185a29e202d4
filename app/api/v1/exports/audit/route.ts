import { exportAudit } from "@/lib/audit/export-audit";
import { auditFilter } from "@/lib/audit/list-audit";
import { route } from "@/lib/http/route";
import { CSV } from "@/lib/openapi/media-types";

export const GET = route(
  { summary: "Export the audit log", role: "viewer", query: auditFilter, downloads: CSV },
  ({ query }) => Promise.resolve(exportAudit(query)),
);
