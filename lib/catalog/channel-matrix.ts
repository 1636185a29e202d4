import { z } from "zod";
import { db } from "@/lib/db/client";
import type { AdminState, DriftKind } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { sliceOf } from "@/lib/db/offset-list";
import { matchesWords, naturalOrder } from "@/lib/db/text-search";
import { channelFilter, findChannels, type ChannelSummary } from "./list-channels";

export const OLTS_PER_PAGE = 12;

export const matrixFilter = channelFilter.pick({ q: true, kind: true, package: true }).extend({
  /** Words of the names of the OLTs to compare. */
  olts: z.string().max(200).optional(),
  oltPage: z.coerce.number().int().min(1).optional(),
  /** Only channels that one of those OLTs lacks, or has drift on. */
  show: z.enum(["gaps", "drift"]).optional(),
});

export interface MatrixCell {
  key: number;
  adminState: AdminState | null;
  drift: DriftKind | null;
}

export interface MatrixRow extends ChannelSummary {
  /** How many of the OLTs compared carry it, on any page. */
  carriers: number;
  /** One for each OLT of this page; null where it should not carry the channel. */
  cells: (MatrixCell | null)[];
}

export interface ChannelMatrix extends List<MatrixRow> {
  olts: string[];
  oltPage: number;
  oltTotal: number;
}

/** A page of channels against a page of OLTs. */
export async function getChannelMatrix(
  options: z.infer<typeof matrixFilter> & Paging,
): Promise<ChannelMatrix> {
  const compared = (
    await db().olt.findMany({ where: { root: { not: null } }, select: { id: true, name: true } })
  )
    .filter(({ name }) => matchesWords(options.olts, [name]))
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
  const oltPage = Math.max(1, Math.min(options.oltPage ?? 1, Math.ceil(compared.length / OLTS_PER_PAGE)));
  const shown = compared.slice((oltPage - 1) * OLTS_PER_PAGE, oltPage * OLTS_PER_PAGE);

  const coverage = await coverageOn(compared.map(({ id }) => id));
  const channels = (await findChannels(options)).flatMap((channel) => {
    const { carriers = 0, drifted = 0 } = coverage.get(channel.address) ?? {};
    const passes = { gaps: carriers < compared.length, drift: drifted > 0 };
    return !options.show || passes[options.show] ? [{ ...channel, carriers }] : [];
  });
  const page = sliceOf(channels, options);

  const placed = await db().$queryRaw<(MatrixCell & { oltId: number; address: string })[]>`
    SELECT p."oltId", c.address, p.key, p."adminState"::text, d.kind::text AS drift
    FROM "Placement" p JOIN "Channel" c ON c.id = p."channelId"
    LEFT JOIN "ChannelDrift" d ON (d."oltId", d.address) = (p."oltId", c.address)
    WHERE p."oltId" = ANY(${shown.map(({ id }) => id)}::int[])
      AND c.address = ANY(${page.items.map(({ address }) => address)}::text[])`;
  const cells = new Map(placed.map(({ oltId, address, ...cell }) => [`${oltId} ${address}`, cell]));
  return {
    ...page,
    items: page.items.map((channel) => ({
      ...channel,
      cells: shown.map(({ id }) => cells.get(`${id} ${channel.address}`) ?? null),
    })),
    olts: shown.map(({ name }) => name),
    oltPage,
    oltTotal: compared.length,
  };
}

async function coverageOn(oltIds: number[]): Promise<Map<string, { carriers: number; drifted: number }>> {
  const rows = await db().$queryRaw<{ address: string; carriers: number; drifted: number }[]>`
    SELECT c.address, count(*)::int AS carriers, count(d.kind)::int AS drifted
    FROM "Placement" p JOIN "Channel" c ON c.id = p."channelId"
    LEFT JOIN "ChannelDrift" d ON (d."oltId", d.address) = (p."oltId", c.address)
    WHERE p."oltId" = ANY(${oltIds}::int[]) GROUP BY c.address`;
  return new Map(rows.map(({ address, ...counts }) => [address, counts]));
}
