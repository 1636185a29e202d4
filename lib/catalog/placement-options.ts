import { refusalUnlessAdopted } from "@/lib/changes/plan/preconditions";
import { db } from "@/lib/db/client";
import { naturalOrder } from "@/lib/db/text-search";
import { featuresOf } from "@/lib/inventory/connection";
import { suggestCircuits, type Circuit } from "./suggest";

/** IANA ifTypes that face subscribers: kinds of DSL, then kinds of PON. Any other port may be a network port. */
const ACCESS_TYPES = [94, 95, 96, 97, 169, 230, 238, 251, 279, 207, 208, 250, 266];
const PORTS_OFFERED = 100;

export interface NetworkPort {
  ifIndex: number;
  name: string | null;
  alias: string | null;
}

/** What a form needs to place a channel on one OLT. */
export interface PlacementOption {
  olt: string;
  /** Why it can take no channel. */
  obstacle: string | null;
  conditionalAccess: boolean;
  ports: NetworkPort[];
  /** For `nextCircuit`. */
  suggestions: Circuit[];
}

export async function listPlacementOptions(): Promise<PlacementOption[]> {
  const [olts, circuits, ports] = await Promise.all([
    db().olt.findMany(),
    db().$queryRaw<(Circuit & { oltId: number })[]>`
      SELECT "oltId", "networkPort"::float8, vpi, vci FROM "Placement"
      UNION SELECT "oltId", "networkPort"::float8, vpi, vci FROM "ObservedChannel" ORDER BY 1, 2, 3`,
    listNetworkPorts(),
  ]);
  return olts
    .sort((a, b) => naturalOrder.compare(a.name, b.name))
    .map((olt) => ({
      olt: olt.name,
      obstacle: refusalUnlessAdopted(olt)?.detail ?? null,
      conditionalAccess: featuresOf(olt).conditionalAccess,
      ports: ports.flatMap(({ oltId, ...port }) => (oltId === olt.id ? [port] : [])),
      suggestions: suggestCircuits(circuits.filter(({ oltId }) => oltId === olt.id)),
    }));
}

/** Those that carry channels come first, whatever their type. */
function listNetworkPorts(): Promise<(NetworkPort & { oltId: number })[]> {
  return db().$queryRaw`
    SELECT "oltId", "ifIndex"::float8, name, alias FROM (
      SELECT i."oltId", i."ifIndex", COALESCE(NULLIF(i.name, ''), i.description) AS name, i.alias,
        row_number() OVER (PARTITION BY i."oltId" ORDER BY used."oltId" IS NULL, i."ifIndex") AS place
      FROM "Interface" i
      LEFT JOIN (SELECT DISTINCT "oltId", "networkPort" FROM "Placement") used
        ON (used."oltId", used."networkPort") = (i."oltId", i."ifIndex")
      WHERE used."oltId" IS NOT NULL OR (COALESCE(i.type, 0) <> ALL(${ACCESS_TYPES}::int[])
        AND NOT EXISTS (SELECT FROM "Customer" c WHERE c."oltId" = i."oltId" AND c.port = i."ifIndex"))
    ) AS ranked WHERE place <= ${PORTS_OFFERED} ORDER BY "oltId", place`;
}
