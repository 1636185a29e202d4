import { z } from "zod";
import { customerPlace } from "@/lib/changes/selection";
import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { patternContaining, wordsOf } from "@/lib/db/text-search";
import { findOlt } from "@/lib/inventory/find-olt";

const SUGGESTIONS = 30;
/** The IANA ifType numbers of PON 155, PON 622 and GPON. */
const PON_TYPES = [207, 208, 250];

export const interfaceSearch = z.strictObject({
  olt: customerPlace.shape.olt,
  role: z.enum(["port", "onu"]),
  q: z.string().trim().max(200).describe("Words of a name, a description or an alias, or an index."),
  near: customerPlace.shape.port.optional().describe("The port for which an ONU is sought."),
});
export type InterfaceSearch = z.infer<typeof interfaceSearch>;

export interface InterfaceSuggestion {
  ifIndex: number;
  name: string | null;
  /** In bit/s. */
  lineRate: number | null;
  /** How many customers have it as their port or ONU, and the name of one. */
  customers: number;
  customer: string | null;
  /** Whether it is the ONU of the customer whose port is nearest to the one named. */
  isNeighbours: boolean;
}

/** The MIB does not say which interfaces are ports and which ONUs, so any can be found, the likely ones first. */
export async function suggestInterfaces({
  olt,
  role,
  q,
  near,
}: InterfaceSearch): Promise<InterfaceSuggestion[]> {
  const { id } = await findOlt(db(), olt);
  const words = wordsOf(q).map(
    (word) =>
      Prisma.sql`concat_ws(' ', i."ifIndex", i.name, i.description, i.alias) ILIKE ${patternContaining(word)}`,
  );
  const isOnu = Prisma.sql`(i.type = ANY(${PON_TYPES}::int[]) OR i."ifIndex" IN (SELECT onu FROM here)) IS TRUE`;
  const isUplink = Prisma.sql`(i."ifIndex" IN (SELECT "networkPort" FROM "Placement" WHERE "oltId" = ${id})) IS TRUE`;
  const [column, order] =
    role === "port"
      ? [Prisma.sql`port`, Prisma.sql`${isUplink}, used.index IS NULL AND ${isOnu}, used.index IS NOT NULL`]
      : [Prisma.sql`onu`, Prisma.sql`"isNeighbours" DESC, ${isOnu} DESC`];
  return db().$queryRaw`
    WITH here AS (
        SELECT onu, port, COALESCE(name, account) AS name FROM "Customer" WHERE "oltId" = ${id}
        UNION ALL
        SELECT onu, port, 'a row unknown to Lineup' FROM "CustomerDrift" WHERE "oltId" = ${id} AND kind = 'unknownRow'),
      used AS (SELECT ${column} AS index, count(*)::int, min(name) AS name FROM here GROUP BY 1),
      neighbour AS (SELECT onu FROM here WHERE ${near !== undefined} ORDER BY abs(port - ${near ?? 0}::bigint) LIMIT 1),
      interfaces AS (
        SELECT "ifIndex", name, description, alias, type, "lineRate" FROM "Interface" WHERE "oltId" = ${id}
        UNION ALL
        SELECT 0, 'Integrated ONU', NULL, NULL, ${PON_TYPES[0]}::int, NULL WHERE ${role === "onu"})
    SELECT i."ifIndex"::float8, COALESCE(NULLIF(i.name, ''), i.description) AS name, i."lineRate"::float8,
      COALESCE(used.count, 0) AS customers, used.name AS customer,
      i."ifIndex" IN (SELECT onu FROM neighbour) AS "isNeighbours"
    FROM interfaces i LEFT JOIN used ON used.index = i."ifIndex"
    WHERE ${Prisma.join([Prisma.sql`TRUE`, ...words], " AND ")}
    ORDER BY i."ifIndex"::text = ${q} DESC, ${order}, i."ifIndex" LIMIT ${SUGGESTIONS}`;
}
