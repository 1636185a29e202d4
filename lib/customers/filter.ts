import { z } from "zod";
import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { patternContaining, wordsOf } from "@/lib/db/text-search";
import { LineupError } from "@/lib/errors";
import { maskOf } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { MAX_IF_INDEX } from "@/lib/mib/object-type";

const DRIFT_KINDS = {
  any: ["missing", "extra", "settings", "missingRow"],
  missing: ["missing"],
  extra: ["extra"],
  settings: ["settings"],
  "missing-row": ["missingRow"],
} as const;

const term = z.string().trim().min(1).max(200);

/** Shared by the customer list and by selections, so that a change reaches what the list showed. */
export const customerFilter = z.strictObject({
  olt: term.optional(),
  channel: term.optional().describe("The address of a channel that the customer should be able to watch."),
  package: term.optional(),
  /** The id of a pay-per-view event that the customer has ordered. */
  event: z.coerce
    .number()
    .int()
    .min(1)
    .max(2 ** 31 - 1)
    .optional(),
  q: term.optional().describe("Words of a name or an account, a port, or `onu/port`."),
  state: z.enum(["locked", "unlocked", "shuttingDown"]).optional(),
  drift: z.enum(["any", "missing", "extra", "settings", "missing-row"]).optional(),
  held: z
    .literal("port-changed")
    .optional()
    .describe("Those whose writes are held because their port changed across a restart."),
});
export type CustomerFilter = z.infer<typeof customerFilter>;

/** The WHERE condition over `"Customer" c`. A name that matches nothing is an error, not an empty list. */
export async function customerWhere(tx: Database, filter: CustomerFilter): Promise<Prisma.Sql> {
  const conditions = [Prisma.sql`TRUE`];
  if (filter.olt) conditions.push(await onOlt(tx, filter.olt));
  if (filter.channel) conditions.push(await mayWatch(tx, filter.channel));
  if (filter.package) conditions.push(await subscribesTo(tx, filter.package));
  if (filter.event) conditions.push(Prisma.sql`${filter.event} = ANY(c."eventIds")`);
  if (filter.q) conditions.push(matches(filter.q));
  if (filter.state) conditions.push(Prisma.sql`COALESCE(c."adminState"::text, 'unlocked') = ${filter.state}`);
  if (filter.held) conditions.push(Prisma.sql`c."portChange" IS NOT NULL`);
  if (filter.drift) {
    conditions.push(Prisma.sql`EXISTS (
      SELECT FROM "CustomerDrift" d
      WHERE (d."oltId", d.onu, d.port) = (c."oltId", c.onu, c.port)
        AND d.kind = ANY(${[...DRIFT_KINDS[filter.drift]]}::"DriftKind"[]))`);
  }
  return Prisma.sql`(${Prisma.join(conditions, " AND ")})`;
}

/** Whether a BitSet column has a member. */
export function hasMember(column: Prisma.Sql, member: number): Prisma.Sql {
  const octet = member >> 3;
  return Prisma.sql`CASE WHEN length(${column}) > ${octet} THEN get_byte(${column}, ${octet}) & ${maskOf(member)} <> 0 ELSE FALSE END`;
}

async function onOlt(tx: Database, name: string): Promise<Prisma.Sql> {
  const olt = await tx.olt.findUnique({ where: { name }, select: { id: true } });
  if (!olt) throw new LineupError("invalid", `There is no OLT named "${name}".`, "olt");
  return Prisma.sql`c."oltId" = ${olt.id}`;
}

async function subscribesTo(tx: Database, name: string): Promise<Prisma.Sql> {
  const found = await tx.package.findUnique({ where: { name }, select: { id: true } });
  if (!found) throw new LineupError("invalid", `There is no package named "${name}".`, "package");
  return Prisma.sql`${found.id} = ANY(c."packageIds")`;
}

async function mayWatch(tx: Database, address: string): Promise<Prisma.Sql> {
  const channel = await tx.channel.findUnique({ where: { address }, select: { id: true } });
  if (!channel) throw new LineupError("invalid", `There is no channel at ${address}.`, "channel");
  const now = new Date();
  // Which channels share its key differs from OLT to OLT, but most OLTs agree.
  const groups = await tx.$queryRaw<
    { oltIds: number[] | null; channelIds: number[]; packageIds: number[]; eventIds: number[] }[]
  >`
    SELECT CASE WHEN count(*) < (SELECT count(*) FROM "Olt") THEN array_agg("oltId") END AS "oltIds", ids AS "channelIds",
      ARRAY(SELECT id FROM "Package" WHERE "channelIds" && ids) AS "packageIds",
      ARRAY(SELECT id FROM "PpvEvent" WHERE "channelId" = ANY(ids) AND "opensAt" <= ${now} AND "closesAt" > ${now}) AS "eventIds"
    FROM (
      SELECT p."oltId", array_agg(sibling."channelId" ORDER BY sibling."channelId") AS ids
      FROM "Placement" p JOIN "Placement" sibling USING ("oltId", key)
      WHERE p."channelId" = ${channel.id} AND p.key <> ${FREE_KEY} GROUP BY p."oltId"
    ) AS rights GROUP BY ids`;
  const alternatives = groups.map(({ oltIds, channelIds, packageIds, eventIds }) => {
    const ways = channelIds.map((id) => hasMember(Prisma.sql`c.grants`, id));
    // Comparing lists is the dearest part of a scan, also with an empty one.
    if (packageIds.length > 0) ways.push(Prisma.sql`c."packageIds" && ${packageIds}::int[]`);
    if (eventIds.length > 0) ways.push(Prisma.sql`c."eventIds" && ${eventIds}::int[]`);
    // Given a list of all OLTs, Postgres would go through their index, which is slower than a plain scan.
    const onOlts = oltIds ? Prisma.sql`c."oltId" = ANY(${oltIds}::int[])` : Prisma.sql`TRUE`;
    return Prisma.sql`((${Prisma.join(ways, " OR ")}) AND ${onOlts})`;
  });
  return Prisma.sql`(${Prisma.join([Prisma.sql`FALSE`, ...alternatives], " OR ")})`;
}

function matches(query: string): Prisma.Sql {
  const inText = wordsOf(query).map((word) => {
    const pattern = patternContaining(word);
    return Prisma.sql`(c.name ILIKE ${pattern} OR c.account ILIKE ${pattern})`;
  });
  return Prisma.sql`((${Prisma.join(inText, " AND ")}) OR ${matchesIndex(query)})`;
}

function matchesIndex(query: string): Prisma.Sql {
  const [, onu, port] = /^(?:(\d{1,10})\s*[/.:]\s*)?(\d{1,10})$/.exec(query) ?? [];
  if (port === undefined || Number(port) > MAX_IF_INDEX) return Prisma.sql`FALSE`;
  const onPort = Prisma.sql`c.port = ${port}::bigint`;
  return onu === undefined ? onPort : Prisma.sql`(${onPort} AND c.onu = ${onu}::bigint)`;
}
