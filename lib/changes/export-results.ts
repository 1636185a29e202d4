import { csvResponse, type Cell } from "@/lib/imports/csv-response";
import { getChange } from "./get-change";
import { readTargets, type TargetQuery } from "./list-targets";

const PAGE_SIZE = 2000;
const HEADER = [
  "olt",
  "onu",
  "port",
  "address",
  "name",
  "account",
  "status",
  "cause",
  "detail",
  "edits",
  "ended",
];

/** What became of each of a change's targets, as a CSV download. */
export async function exportResults({
  id,
  ...filter
}: { id: string } & Pick<TargetQuery, "status" | "olt">): Promise<Response> {
  const change = await getChange({ id });
  return csvResponse({
    name: `change-${change.id}`,
    header: HEADER,
    rows: rowsOf({ changeId: change.id, ...filter }),
  });
}

async function* rowsOf(query: TargetQuery): AsyncGenerator<Cell[]> {
  let cursor: string | undefined;
  do {
    const { items, next } = await readTargets({ ...query, cursor, limit: PAGE_SIZE });
    for (const { olt, onu, port, address, name, account, status, cause, detail, edits, endedAt } of items) {
      const lines = edits.map(
        ({ what, before, after }) => `${what}: ${before ?? "none"} → ${after ?? "none"}`,
      );
      yield [olt, onu, port, address, name, account, status, cause, detail, lines.join(" | "), endedAt];
    }
    cursor = next ?? undefined;
  } while (cursor !== undefined);
}
