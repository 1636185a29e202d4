import { db } from "@/lib/db/client";
import { csvResponse, type Cell } from "@/lib/imports/csv-response";
import { auditWhere, type AuditFilter } from "./list-audit";

const ROWS_PER_QUERY = 1000;
const COLUMNS = [
  "id",
  "at",
  "actorKind",
  "actorName",
  "action",
  "subject",
  "summary",
  "changeId",
  "requestId",
] as const;

/** Newest first. The values before and after are JSON. */
export function exportAudit(filter: AuditFilter): Response {
  return csvResponse({ name: "audit", header: [...COLUMNS, "before", "after"], rows: rowsOf(filter) });
}

async function* rowsOf(filter: AuditFilter): AsyncGenerator<Cell[]> {
  let last: bigint | undefined;
  do {
    const entries = await db().auditEntry.findMany({
      where: { ...auditWhere(filter), id: { lt: last } },
      orderBy: { id: "desc" },
      take: ROWS_PER_QUERY,
    });
    for (const entry of entries) {
      const sides = [entry.before, entry.after].map((side) => (side === null ? null : JSON.stringify(side)));
      yield [...COLUMNS.map((column) => entry[column]), ...sides];
    }
    last = entries[ROWS_PER_QUERY - 1]?.id;
  } while (last !== undefined);
}
