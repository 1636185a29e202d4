import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { listAt, windowOf } from "@/lib/db/offset-list";
import { findOlt } from "@/lib/inventory/find-olt";
import { eventWhere, IS_ALARM, type EventFilter } from "./filter";
import type { Cause, EventType, ShownVarbind } from "./kinds";

export interface EventView {
  id: string;
  olt: string | null;
  type: EventType;
  onu: number | null;
  /** A denied customer's port, or the interface of a link trap. */
  port: number | null;
  name: string | null;
  account: string | null;
  /** Whether the OLT has a row for this customer, as last read. */
  hasRow: boolean;
  interface: string | null;
  cause: Cause | null;
  count: number;
  firstAt: Date;
  lastAt: Date;
  /** When the customer's row was last read from the OLT for this entry. */
  readAt: Date | null;
  open: boolean;
  /** A trap's OID, or the id of the change or pay-per-view event that an alarm is about. */
  subject: string | null;
  detail: string | null;
  varbinds: ShownVarbind[] | null;
  clearedAt: Date | null;
  acknowledgedAt: Date | null;
  acknowledgedBy: string | null;
  note: string | null;
}

const URGENT_FIRST = Prisma.sql`
  (e.open AND (e.cause IS NOT DISTINCT FROM 'missing-entitlement' OR ${IS_ALARM})) DESC, e."lastAt" DESC, e.id DESC`;

/** Paying customers who are being denied and standing alarms come first, then the newest. */
export async function listEvents({
  limit,
  cursor,
  ...filter
}: EventFilter & Paging): Promise<List<EventView>> {
  if (filter.olt !== undefined) await findOlt(db(), filter.olt);
  const where = eventWhere(filter);
  const [items, total] = await Promise.all([
    queryEvents({ where, order: URGENT_FIRST, ...windowOf({ limit, cursor }) }),
    countEvents(filter),
  ]);
  return listAt({ limit, cursor }, { items, total });
}

export async function countEvents(filter: EventFilter): Promise<number> {
  const [row] = await db().$queryRaw<{ total: number }[]>`
    SELECT count(*)::int AS total FROM "Event" e WHERE ${eventWhere(filter)}`;
  return row?.total ?? 0;
}

export function queryEvents(options: {
  where: Prisma.Sql;
  order: Prisma.Sql;
  skip: number;
  take: number;
}): Promise<EventView[]> {
  const { where, order, skip, take } = options;
  return db().$queryRaw`
    SELECT e.id::text, o.name AS olt, e.type, e.onu::float8, e.port::float8, c.name, c.account,
      r.onu IS NOT NULL AS "hasRow", COALESCE(i.name, i.description) AS interface, e.cause, e.count::float8, e."firstAt", e."lastAt", e."readAt",
      e.open, e.subject, e.detail, e.varbinds, e."clearedAt", e."acknowledgedAt", e."acknowledgedBy", e.note
    FROM (SELECT * FROM "Event" e WHERE ${where} ORDER BY ${order} OFFSET ${skip} LIMIT ${take}) e
    LEFT JOIN "Olt" o ON o.id = e."oltId"
    LEFT JOIN "Customer" c ON (c."oltId", c.onu, c.port) = (e."oltId", e.onu, e.port)
    LEFT JOIN "ObservedCustomer" r ON (r."oltId", r.onu, r.port) = (e."oltId", e.onu, e.port)
    LEFT JOIN "Interface" i ON (i."oltId", i."ifIndex") = (e."oltId", e.port)
    ORDER BY ${order}`;
}
