import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { listAt, windowOf } from "@/lib/db/offset-list";
import { containing, wordsOf } from "@/lib/db/text-search";
import type { InterfaceRow } from "@/lib/olt/rows";
import { findOlt } from "./find-olt";

export interface InterfaceView extends Omit<InterfaceRow, "state"> {
  state: string | null;
  /** The customers on this port: one, unless ONUs number their ports alike. */
  customers: { onu: number; port: number; name: string | null; account: string | null }[];
}

export interface InterfaceFilter {
  /** Words of a name, a description or an alias, or an index. */
  q?: string;
  state?: "up" | "not-up";
}

export async function listInterfaces(
  options: { name: string } & InterfaceFilter & Paging,
): Promise<List<InterfaceView>> {
  const { id: oltId } = await findOlt(db(), options.name);
  const where: Prisma.InterfaceWhereInput = {
    oltId,
    AND: wordsOf(options.q).map(mentions),
    ...(options.state && { state: options.state === "up" ? "up" : { not: "up" } }),
  };
  const [rows, total] = await Promise.all([
    db().interface.findMany({
      where,
      omit: { oltId: true },
      orderBy: { ifIndex: "asc" },
      ...windowOf(options),
    }),
    db().interface.count({ where }),
  ]);
  const customers = await db().customer.findMany({
    where: { oltId, port: { gte: rows[0]?.ifIndex ?? 0, lte: rows.at(-1)?.ifIndex ?? 0 } },
    select: { onu: true, port: true, name: true, account: true },
    orderBy: { onu: "asc" },
  });
  const onPort = new Map(rows.map(({ ifIndex }): [bigint, InterfaceView["customers"]] => [ifIndex, []]));
  for (const { onu, port, ...names } of customers) {
    onPort.get(port)?.push({ onu: Number(onu), port: Number(port), ...names });
  }

  const items = rows.map((row) => ({
    ...row,
    ifIndex: Number(row.ifIndex),
    lineRate: row.lineRate === null ? null : Number(row.lineRate),
    customers: onPort.get(row.ifIndex) ?? [],
  }));
  return listAt(options, { items, total });
}

function mentions(word: string): Prisma.InterfaceWhereInput {
  const text = containing(word);
  const index = /^\d{1,10}$/.test(word) ? [{ ifIndex: BigInt(word) }] : [];
  return { OR: [{ name: text }, { description: text }, { alias: text }, ...index] };
}
