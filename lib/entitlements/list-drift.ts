import { z } from "zod";
import { db } from "@/lib/db/client";
import { Prisma, type DriftKind } from "@/lib/db/generated/client";
import { decodeCursor, DEFAULT_LIMIT, pageOf, type List, type Paging } from "@/lib/db/list";
import { findOlt } from "@/lib/inventory/find-olt";
import { BitSet } from "@/lib/mib/bit-set";
import type { ChannelLineup } from "./channel-lineup";
import type { SettingDrift } from "./drift";
import { loadLineups } from "./load-lineups";

/** The most pressing first: customers who paid and cannot watch. */
export const DRIFT_KINDS = [
  "missing-channel",
  "missing-row",
  "missing",
  "channel-settings",
  "settings",
  "extra",
  "unknown-row",
  "unknown-channel",
] as const;
export type DriftItemKind = (typeof DRIFT_KINDS)[number];

export const KIND_OF_CUSTOMER_DRIFT: Record<DriftKind, DriftItemKind> = {
  missing: "missing",
  extra: "extra",
  settings: "settings",
  missingRow: "missing-row",
  unknownRow: "unknown-row",
};

export function kindOfChannelDrift(kind: DriftKind): DriftItemKind {
  if (kind === "missingRow") return "missing-channel";
  return kind === "unknownRow" ? "unknown-channel" : "channel-settings";
}

export const driftFilter = z.strictObject({
  olt: z.string().optional(),
  kind: z.enum(DRIFT_KINDS).optional(),
});

export interface DriftItem {
  olt: string;
  /** Null for a channel's row. */
  onu: number | null;
  port: number | null;
  kind: DriftItemKind;
  /** The addresses of the channels concerned, and their names in the same order. */
  channels: string[];
  channelNames: string[];
  /** Keys concerned that no channel uses. */
  keys: number[];
  fields: SettingDrift[];
  name: string | null;
  account: string | null;
  since: Date;
}

interface DriftRow extends Pick<
  DriftItem,
  "olt" | "onu" | "port" | "kind" | "fields" | "name" | "account" | "since"
> {
  oltId: number;
  address: string | null;
  keys: Uint8Array | null;
}

const ALL_DRIFT = Prisma.sql`(
  SELECT "oltId", onu, port, NULL AS address, keys, fields, since,
    CASE kind WHEN 'missingRow' THEN 'missing-row' WHEN 'unknownRow' THEN 'unknown-row' ELSE kind::text END AS kind
  FROM "CustomerDrift"
  UNION ALL
  SELECT "oltId", NULL, NULL, address, NULL, fields, since,
    CASE kind WHEN 'missingRow' THEN 'missing-channel' WHEN 'unknownRow' THEN 'unknown-channel' ELSE 'channel-settings' END
  FROM "ChannelDrift")`;

export async function listDrift(query: z.infer<typeof driftFilter> & Paging): Promise<List<DriftItem>> {
  const { kind, limit = DEFAULT_LIMIT } = query;
  const offset = decodeCursor(query.cursor, z.int().min(0)) ?? 0;
  const where = Prisma.sql`${await onOlt(query.olt)} AND ${kind ? Prisma.sql`kind = ${kind}` : Prisma.sql`TRUE`}`;
  const order = Prisma.sql`array_position(${[...DRIFT_KINDS]}::text[], d.kind), d."oltId", d.onu, d.port, d.address::inet`;
  const [found, counts] = await Promise.all([
    db().$queryRaw<DriftRow[]>`
      SELECT o.name AS olt, d."oltId", d.onu::float8, d.port::float8, d.address, d.kind, d.keys, d.fields, d.since,
        COALESCE(c.name, channel.name) AS name, c.account
      FROM (SELECT * FROM ${ALL_DRIFT} d WHERE ${where} ORDER BY ${order} LIMIT ${limit + 1} OFFSET ${offset}) d
      JOIN "Olt" o ON o.id = d."oltId"
      LEFT JOIN "Customer" c ON (c."oltId", c.onu, c.port) = (d."oltId", d.onu, d.port)
      LEFT JOIN "Channel" channel ON channel.address = d.address
      ORDER BY ${order}`,
    countDrift({ olt: query.olt }),
  ]);
  const { rows, next } = pageOf(found, limit, () => offset + limit);
  const lineupOf = await loadLineups(db(), [...new Set(rows.map(({ oltId }) => oltId))]);
  const total = kind ? counts[kind] : Object.values(counts).reduce((a, b) => a + b);
  return { items: rows.map((row) => itemOf(row, lineupOf(row.oltId))), total, next };
}

export async function countDrift({ olt }: { olt?: string }): Promise<Record<DriftItemKind, number>> {
  const rows = await db().$queryRaw<{ kind: DriftItemKind; count: number }[]>`
    SELECT kind, count(*)::int FROM ${ALL_DRIFT} d WHERE ${await onOlt(olt)} GROUP BY kind`;
  const entries = DRIFT_KINDS.map((kind) => [kind, rows.find((row) => row.kind === kind)?.count ?? 0]);
  return Object.fromEntries(entries) as Record<DriftItemKind, number>;
}

async function onOlt(name: string | undefined): Promise<Prisma.Sql> {
  return name === undefined ? Prisma.sql`TRUE` : Prisma.sql`"oltId" = ${(await findOlt(db(), name)).id}`;
}

function itemOf(row: DriftRow, lineup: ChannelLineup): DriftItem {
  const { olt, onu, port, kind, address, fields, name, account, since } = row;
  const keys = row.keys ? BitSet.fromBytes(row.keys) : BitSet.empty;
  const channels = address === null ? lineup.openedBy(keys) : [{ address, name: name ?? address }];
  return {
    olt,
    onu,
    port,
    kind,
    channels: channels.map((channel) => channel.address),
    channelNames: channels.map((channel) => channel.name),
    keys: keys.toArray().filter((key) => lineup.withKey(key).length === 0),
    fields,
    name,
    account,
    since,
  };
}
