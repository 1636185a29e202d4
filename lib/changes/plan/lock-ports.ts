import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import type { ChangeRequest } from "../request";

const PORTS_LOCK = 18479_003;

/**
 * A free port has no row to lock, so two changes could each put a customer there, and the second would
 * replace the first. Whatever may fill a port therefore takes its OLT's turn, until the transaction ends.
 */
export async function lockFreePorts(tx: Database, request: ChangeRequest): Promise<void> {
  const olts = oltsToFill(request);
  if (!olts) return;
  await tx.$executeRaw`
    SELECT pg_advisory_xact_lock(${PORTS_LOCK}, id) FROM (SELECT id FROM "Olt" WHERE ${olts} ORDER BY id) olts`;
}

function oltsToFill(request: ChangeRequest): Prisma.Sql | undefined {
  if (request.action === "add-customer") return Prisma.sql`name = ${request.olt}`;
  if (request.action === "import-customers")
    return Prisma.sql`name = ANY(${[...new Set(request.rows.map(({ olt }) => olt))]}::text[])`;
  if (!("change" in request)) return undefined;
  return Prisma.sql`id IN (
    SELECT "oltId" FROM "ChangePart" p JOIN "Change" c ON c.id = p."changeId"
    WHERE c.id = ${request.change}::uuid AND c.action NOT IN ('grant', 'revoke'))`;
}
