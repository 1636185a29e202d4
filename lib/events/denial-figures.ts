import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { eventWhere, type EventFilter } from "./filter";

const MOST_BARS = 96;
const STEP_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720, 1440];
const MOST_DENIED = 5;

export type RangedFilter = EventFilter & { from: string; to: string };

export interface DenialSeries {
  /** In milliseconds. Bar n begins at `start + n * step`. */
  start: number;
  step: number;
  bars: number;
  points: { bar: number; group: string; count: number }[];
}

export interface MostDenied {
  olt: string;
  onu: number;
  count: number;
}
export type MostDeniedCustomer = MostDenied & { port: number; name: string | null; account: string | null };
export type MostDeniedOnu = MostDenied & { customers: number };

export async function denialSeries(filter: RangedFilter, by: "cause" | "olt"): Promise<DenialSeries> {
  const [from, to] = [Date.parse(filter.from), Date.parse(filter.to)];
  const least = (to - from) / 60_000 / MOST_BARS;
  const step = 60_000 * (STEP_MINUTES.find((minutes) => minutes >= least) ?? Math.ceil(least / 1440) * 1440);
  const start = Math.floor(from / step) * step;
  const points = await db().$queryRaw<DenialSeries["points"]>`
    SELECT floor((extract(epoch FROM minute)::float8 * 1000 - ${start}::float8) / ${step}::float8)::int AS bar,
      ${by === "olt" ? Prisma.sql`(SELECT name FROM "Olt" WHERE id = part)` : Prisma.sql`part`} AS "group",
      sum(count)::float8 AS count
    FROM (
      SELECT t.minute, ${by === "olt" ? Prisma.sql`e."oltId"` : Prisma.sql`e.cause`} AS part, sum(t.count) AS count
      ${tallies(filter)} GROUP BY 1, 2) minutes
    GROUP BY 1, 2`;
  return { start, step, bars: Math.max(1, Math.ceil((to - start) / step)), points };
}

export function mostDeniedCustomers(filter: RangedFilter): Promise<MostDeniedCustomer[]> {
  return db().$queryRaw`
    SELECT o.name AS olt, top.onu::float8, top.port::float8, count::float8, c.name, c.account
    FROM (${byCustomer(filter)} ORDER BY count DESC, 1, 2, 3 LIMIT ${MOST_DENIED}) top
    LEFT JOIN "Customer" c USING ("oltId", onu, port) JOIN "Olt" o ON o.id = top."oltId"
    ORDER BY count DESC, o.id, top.onu, top.port`;
}

/** ONU 0 stands for every integrated ONU of an OLT, so it is left out. */
export function mostDeniedOnus(filter: RangedFilter): Promise<MostDeniedOnu[]> {
  return db().$queryRaw`
    SELECT o.name AS olt, onu::float8, count, customers FROM (
      SELECT "oltId", onu, sum(count::float8) AS count, count(*)::int AS customers
      FROM (${byCustomer(filter)}) denied WHERE onu <> 0 GROUP BY 1, 2) onus
    JOIN "Olt" o ON o.id = "oltId" ORDER BY count DESC, 1, 2 LIMIT ${MOST_DENIED}`;
}

function byCustomer(filter: RangedFilter): Prisma.Sql {
  return Prisma.sql`SELECT e."oltId", e.onu, e.port, sum(t.count) AS count ${tallies(filter)} GROUP BY 1, 2, 3`;
}

function tallies({ from, to, ...rest }: RangedFilter): Prisma.Sql {
  return Prisma.sql`
    FROM "DenialTally" t JOIN "Event" e ON e.id = t."eventId"
    WHERE t.minute >= date_trunc('minute', ${new Date(from)}::timestamptz) AND t.minute < ${new Date(to)}
      AND ${eventWhere(rest)}`;
}
