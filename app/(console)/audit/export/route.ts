import { exportAudit } from "@/lib/audit/export-audit";
import { auditFilter } from "@/lib/audit/list-audit";
import { requireActor } from "@/lib/auth/require-actor";
import { parseInput } from "@/lib/http/parse-input";
import { problemResponse } from "@/lib/http/problem";

export async function GET(request: Request): Promise<Response> {
  await requireActor("viewer");
  try {
    return exportAudit(parseInput(auditFilter, Object.fromEntries(new URL(request.url).searchParams)));
  } catch (error) {
    return problemResponse(error);
  }
}
