import { z } from "zod";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import type { TargetStatus } from "@/lib/db/generated/enums";
import { decodeCursor, DEFAULT_LIMIT, pageOf, type List, type Paging } from "@/lib/db/list";
import type { SystemEdit } from "@/lib/system/change/system-write";
import { describeAsamEdit } from "@/lib/system/words";
import { editDescriber, type EditLine } from "./describe-edit";
import type { StoredEdit } from "./edit";
import { MADE_BY_LINEUP } from "./list-changes";

export interface TargetView {
  id: string;
  change: { id: string; action: string; summary: string; actorName: string; createdAt: Date };
  olt: string;
  /** A customer's target has `onu` and `port`; a channel's has `address`; an ISAM's own has only `name`. */
  onu: number | null;
  port: number | null;
  address: string | null;
  /** Today's name of the customer or channel. */
  name: string | null;
  account: string | null;
  status: TargetStatus;
  cause: string | null;
  detail: string | null;
  edits: EditLine[];
  endedAt: Date | null;
}

export const targetFilter = z.strictObject({
  status: z.enum(["pending", "confirmed", "unchanged", "failed", "cancelled"]).optional(),
  olt: z.string().optional(),
});

interface History {
  customerId: number;
  /** Leaves out Lineup's own checks that found nothing to write. */
  withoutRoutine?: boolean;
}

export type TargetQuery = ({ changeId: string } | History) & z.infer<typeof targetFilter> & Paging;

/** One change's targets in order, or one customer's history with the newest first. */
export async function listTargets(query: TargetQuery): Promise<List<TargetView>> {
  const [page, total] = await Promise.all([
    readTargets(query),
    db().changeTarget.count({ where: whereOf(query) }),
  ]);
  return { items: page.items, total, next: page.next };
}

function whereOf({ status, olt, ...query }: TargetQuery): Prisma.ChangeTargetWhereInput {
  if ("changeId" in query) return { status, part: { changeId: query.changeId, oltName: olt } };
  const routine = { status: "unchanged", part: { change: MADE_BY_LINEUP } } as const;
  return { status, customerId: query.customerId, ...(query.withoutRoutine && { NOT: routine }) };
}

/** A page without the count, for a reader that goes through them all. */
export async function readTargets(query: TargetQuery): Promise<Omit<List<TargetView>, "total">> {
  const { limit = DEFAULT_LIMIT } = query;
  const from = decodeCursor(
    query.cursor,
    z.coerce
      .bigint()
      .min(0n)
      .max(2n ** 62n),
  );
  const isHistory = "customerId" in query;
  const found = await db().changeTarget.findMany({
    where: { ...whereOf(query), id: isHistory ? { lt: from } : { gt: from } },
    orderBy: { id: isHistory ? "desc" : "asc" },
    take: limit + 1,
    omit: { scope: true },
    include: {
      part: {
        select: {
          oltName: true,
          change: { select: { id: true, action: true, summary: true, actorName: true, createdAt: true } },
        },
      },
    },
  });
  const { rows, next } = pageOf(found, limit, ({ id }) => id.toString());
  const describe = await editDescriber(db(), rows as StoredEdit[]);
  const labels = await labelsFor(rows);
  const items = rows.map((row) => ({
    id: row.id.toString(),
    change: row.part.change,
    olt: row.part.oltName,
    onu: row.onu === null ? null : Number(row.onu),
    port: row.port === null ? null : Number(row.port),
    address: row.address,
    ...(labels.get(row.customerId ?? row.address) ?? { name: row.subject, account: null }),
    status: row.status,
    cause: row.cause,
    detail: row.detail,
    edits: row.subject === null ? describe(row as StoredEdit) : describeAsamEdit(row as SystemEdit),
    endedAt: row.endedAt,
  }));
  return { items, next };
}

type Label = Pick<TargetView, "name" | "account">;

/** By customer id or channel address. */
async function labelsFor(
  rows: { customerId: number | null; address: string | null }[],
): Promise<Map<number | string | null, Label>> {
  const [customers, channels] = await Promise.all([
    db().customer.findMany({
      where: { id: { in: rows.flatMap(({ customerId }) => customerId ?? []) } },
      select: { id: true, name: true, account: true },
    }),
    db().channel.findMany({ where: { address: { in: rows.flatMap(({ address }) => address ?? []) } } }),
  ]);
  const labels = new Map<number | string | null, Label>();
  for (const { id, name, account } of customers) labels.set(id, { name, account });
  for (const { address, name } of channels) labels.set(address, { name, account: null });
  return labels;
}
