import type { Database } from "@/lib/db/client";
import { keptUntilRevised } from "@/lib/db/revisions";
import { BitSet } from "@/lib/mib/bit-set";
import { ChannelLineup, type CarriedChannel, type ChannelPackage } from "./channel-lineup";
import { loadSchedules } from "./load-schedules";

const loadUnscheduled = keptUntilRevised({
  subjectOf: () => "catalog",
  load: queryLineups,
  rowsIn: ({ channels }) => channels.length,
});

/** A look-up for the lineups of the given OLTs. Channels come in the order of their numbers. */
export async function loadLineups(tx: Database, oltIds: number[]): Promise<(oltId: number) => ChannelLineup> {
  const unscheduled = await loadUnscheduled(tx, oltIds);
  const scheduleOf = await loadSchedules(tx, oltIds);
  const lineups = new Map([...unscheduled].map(([id, lineup]) => [id, lineup.withSchedule(scheduleOf(id))]));
  return (oltId) => lineups.get(oltId) ?? new ChannelLineup([], new Map());
}

export async function loadLineup(tx: Database, oltId: number): Promise<ChannelLineup> {
  return (await loadLineups(tx, [oltId]))(oltId);
}

export async function loadPackages(tx: Database): Promise<Map<number, ChannelPackage>> {
  const packages = await tx.package.findMany({ orderBy: { name: "asc" } });
  return new Map(
    packages.map(({ id, name, channelIds }) => [id, { id, name, channelIds: BitSet.of(channelIds) }]),
  );
}

async function queryLineups(tx: Database, oltIds: number[]): Promise<Map<number, ChannelLineup>> {
  const placed = await tx.$queryRaw<(CarriedChannel & { oltId: number })[]>`
    SELECT p."oltId", c.id, c.address, c.name, c.number, p.key,
      p."networkPort"::float8, p.vpi, p.vci, p."adminState"::text
    FROM "Placement" p JOIN "Channel" c ON c.id = p."channelId"
    WHERE p."oltId" = ANY(${oltIds}::int[])
    ORDER BY c.number, c.address::inet`;
  const packages = await loadPackages(tx);
  const channels = new Map(oltIds.map((id): [number, CarriedChannel[]] => [id, []]));
  for (const { oltId, ...channel } of placed) channels.get(oltId)?.push(channel);
  return new Map([...channels].map(([id, carried]) => [id, new ChannelLineup(carried, packages)]));
}
