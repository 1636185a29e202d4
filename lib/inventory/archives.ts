import { z } from "zod";
import { db } from "@/lib/db/client";
import type { ArchivedCustomer, OltArchive, Prisma } from "@/lib/db/generated/client";
import { AdminState } from "@/lib/db/generated/enums";
import type { List, Paging } from "@/lib/db/list";
import { listAt, windowOf } from "@/lib/db/offset-list";
import { containing, naturalOrder, wordsOf } from "@/lib/db/text-search";
import { LineupError } from "@/lib/errors";

const archivedChannel = z.object({
  name: z.string(),
  key: z.number(),
  networkPort: z.number().nullable(),
  vpi: z.number().nullable(),
  vci: z.number().nullable(),
  adminState: z.enum(AdminState).nullable(),
});
export type ArchivedChannel = z.infer<typeof archivedChannel>;

export interface ArchiveView extends Omit<OltArchive, "channels"> {
  channels: (ArchivedChannel & { address: string })[];
  customerCount: number;
}

export interface ArchivedCustomerView extends Omit<ArchivedCustomer, "archiveId" | "onu" | "port"> {
  onu: number;
  port: number;
}

const WITH_COUNT = { _count: { select: { customers: true } } } as const;

/** The removed OLTs, the latest first. */
export async function listArchives(paging: Paging = {}): Promise<List<ArchiveView>> {
  const [archives, total] = await Promise.all([
    db().oltArchive.findMany({ include: WITH_COUNT, orderBy: { id: "desc" }, ...windowOf(paging) }),
    db().oltArchive.count(),
  ]);
  return listAt(paging, { items: archives.map(viewArchive), total });
}

export async function getArchive({ id }: { id: number }): Promise<ArchiveView> {
  const archive = z.int32().safeParse(id).success
    ? await db().oltArchive.findUnique({ where: { id }, include: WITH_COUNT })
    : null;
  if (!archive) throw new LineupError("not-found", "There is no such archive of a removed OLT.");
  return viewArchive(archive);
}

export async function listArchivedCustomers(
  options: { id: number; q?: string } & Paging,
): Promise<List<ArchivedCustomerView>> {
  const where = { archiveId: options.id, AND: wordsOf(options.q).map(mentions) };
  const [rows, total] = await Promise.all([
    db().archivedCustomer.findMany({
      where,
      omit: { archiveId: true },
      orderBy: [{ onu: "asc" }, { port: "asc" }],
      ...windowOf(options),
    }),
    db().archivedCustomer.count({ where }),
  ]);
  const items = rows.map((row) => ({ ...row, onu: Number(row.onu), port: Number(row.port) }));
  return listAt(options, { items, total });
}

function mentions(word: string): Prisma.ArchivedCustomerWhereInput {
  const port = /^\d{1,10}$/.test(word) ? [{ port: BigInt(word) }] : [];
  return { OR: [{ name: containing(word) }, { account: containing(word) }, ...port] };
}

function viewArchive({ _count, ...archive }: OltArchive & { _count: { customers: number } }): ArchiveView {
  const channels = Object.entries(z.record(z.string(), archivedChannel).parse(archive.channels))
    .map(([address, channel]) => ({ address, ...channel }))
    .sort((a, b) => naturalOrder.compare(a.address, b.address));
  return { ...archive, channels, customerCount: _count.customers };
}
