import { z } from "zod";
import { db, type Database } from "@/lib/db/client";
import type { Package } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { sliceOf } from "@/lib/db/offset-list";
import { matchesWords, naturalOrder } from "@/lib/db/text-search";
import { LineupError } from "@/lib/errors";

export interface PackageView {
  id: number;
  name: string;
  /** Addresses, in the order of the channels' numbers. */
  channels: string[];
  subscribers: number;
}

export const packageFilter = z.strictObject({
  q: z.string().max(200).optional(),
  sort: z.enum(["name", "-name", "subscribers", "-subscribers"]).optional(),
});

export async function listPackages(
  options: z.infer<typeof packageFilter> & Paging = {},
): Promise<List<PackageView>> {
  const { q, sort = "name" } = options;
  const matching = (await db().package.findMany()).filter(({ name }) => matchesWords(q, [name]));
  const views = await viewsOf(db(), matching);
  const compare = (a: PackageView, b: PackageView): number =>
    (sort.endsWith("subscribers") ? a.subscribers - b.subscribers : 0) ||
    naturalOrder.compare(a.name, b.name);
  return sliceOf(
    views.sort((a, b) => (sort.startsWith("-") ? compare(b, a) : compare(a, b))),
    options,
  );
}

export async function getPackage(
  where: { name: string } | { id: number },
  tx: Database = db(),
): Promise<PackageView> {
  const [view] = await viewsOf(tx, await tx.package.findMany({ where }));
  if (view) return view;
  const which = "name" in where ? `named "${where.name}"` : `with the id ${where.id}`;
  throw new LineupError("not-found", `There is no package ${which}.`);
}

export function listPackageLinks(names: string[]): Promise<Pick<Package, "id" | "name">[]> {
  return db().package.findMany({
    where: { name: { in: names } },
    omit: { channelIds: true },
    orderBy: { name: "asc" },
  });
}

async function viewsOf(tx: Database, packages: Package[]): Promise<PackageView[]> {
  if (packages.length === 0) return [];
  const channels = await tx.$queryRaw<{ id: number; address: string }[]>`
    SELECT id, address FROM "Channel" ORDER BY number, address::inet`;
  const counts = await tx.$queryRaw<{ id: number; count: number }[]>`
    SELECT held.id, count(*)::int AS count FROM "Customer" c, unnest(c."packageIds") AS held(id)
    WHERE c."packageIds" && ${packages.map(({ id }) => id)}::int[] GROUP BY held.id`;
  const subscribers = new Map(counts.map(({ id, count }) => [id, count]));
  return packages.map(({ id, name, channelIds }) => {
    const included = new Set(channelIds);
    return {
      id,
      name,
      channels: channels.filter((channel) => included.has(channel.id)).map(({ address }) => address),
      subscribers: subscribers.get(id) ?? 0,
    };
  });
}
