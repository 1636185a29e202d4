import { exportAudit } from "@/lib/audit/export-audit";
import { auditFilter } from "@/lib/audit/list-audit";
import { parseInput } from "@/lib/http/parse-input";
import { viewerRoute } from "@/lib/http/viewer-route";

export const GET = viewerRoute(({ query }) => exportAudit(parseInput(auditFilter, query)));
