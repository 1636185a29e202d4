import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { csvResponse } from "@/lib/imports/csv-response";
import { findOlt } from "@/lib/inventory/find-olt";
import { eventWhere, type EventFilter } from "./filter";
import { queryEvents, type EventView } from "./list-events";

const ROWS_PER_QUERY = 2000;
const COLUMNS = [
  "id",
  "olt",
  "type",
  "onu",
  "port",
  "name",
  "account",
  "cause",
  "count",
  "firstAt",
  "lastAt",
  "clearedAt",
  "acknowledgedAt",
  "acknowledgedBy",
  "note",
  "subject",
  "detail",
] as const;

export async function exportEvents(filter: EventFilter): Promise<Response> {
  if (filter.olt !== undefined) await findOlt(db(), filter.olt);
  return csvResponse({ name: "events", header: [...COLUMNS, "varbinds"], rows: rowsOf(filter) });
}

/** In the order of their ids, which repeats that come meanwhile do not move. */
async function* rowsOf(filter: EventFilter): AsyncGenerator<EventView[(typeof COLUMNS)[number]][]> {
  for (let after: string | undefined = "0"; after !== undefined;) {
    const where: Prisma.Sql = Prisma.sql`${eventWhere(filter)} AND e.id > ${after}::bigint`;
    const events = await queryEvents({ where, order: Prisma.sql`e.id`, skip: 0, take: ROWS_PER_QUERY });
    for (const event of events) {
      const varbinds = event.varbinds?.map(({ oid, value }) => `${oid} = ${value}`).join("; ") ?? null;
      yield [...COLUMNS.map((column) => event[column]), varbinds];
    }
    after = events.at(-1)?.id;
  }
}
