import { listRefusals } from "@/lib/changes/list-refusals";
import type { RequestFor } from "@/lib/changes/request";
import {
  channelDetails,
  placementDetails,
  type ChannelDetails,
  type PlacementDetails,
} from "@/lib/changes/requests/catalog-requests";
import { db } from "@/lib/db/client";
import type { Channel } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import {
  Fault,
  readAddress,
  readAdminState,
  readLabel,
  readList,
  readNumber,
  readPremium,
  type ReadCell,
} from "./cell-values";
import type { ImportOptions } from "./import-options";
import { groupBy, loadNames } from "./names";
import type { RowChecker } from "./row-checker";
import type { TableRow } from "./table";

/** An OLT has 4,095 keys, and planning slows with the square of its channels. */
const MAX_CHANNELS = 10_000;
const OF_THE_CATALOG = ["name", "number", "premium"] as const;
const OF_A_PLACEMENT = ["key", "networkPort", "vpi", "vci"] as const;

interface Entry extends TableRow, Omit<ChannelDetails, "placements"> {
  placements: PlacementDetails[];
}

export interface CatalogForecast {
  added: number;
  edited: number;
  unchanged: number;
}

/** The request that the good rows make. A channel may take a row for each OLT, and goes in whole or not at all. */
export async function checkChannels({
  checker,
  rows,
  options,
}: {
  checker: RowChecker;
  rows: TableRow[];
  options: ImportOptions;
}): Promise<{ request: RequestFor<"import-channels">; catalog: CatalogForecast }> {
  const names = await loadNames();
  const stored = new Map(names.channels.map((channel) => [channel.address, channel]));
  const readOlts = readList(names.readOlt);
  const olts = readOlts(options.olts ?? "");
  if (olts instanceof Fault) throw new LineupError("invalid", olts.detail, "olts");

  const entries = rows.flatMap((row) => readEntry(row, { checker, readOlts, olts }) ?? []);
  const groups = groupBy(entries, ({ address }) => address);
  if (groups.size > MAX_CHANNELS) {
    throw new LineupError("too-large", "The file has more than 10,000 channels. Split it into several.");
  }
  if (options.networkPort !== undefined) await fillNetworkPorts(entries, options.networkPort);
  const channels = [...groups].map(([address, group]) => ({
    group,
    details: merge(address, group, { checker, premium: stored.get(address)?.premium ?? options.premium }),
  }));
  const requestOf = (): RequestFor<"import-channels"> => ({
    action: "import-channels",
    rows: channels
      .filter(({ group }) => group.every((entry) => checker.isGood(entry)))
      .map(({ details }) => details),
  });

  for (const refusal of await listRefusals({ request: requestOf() })) {
    const group = ("address" in refusal && groups.get(refusal.address)) || [];
    const entry =
      group.find(({ placements }) => placements.some(({ olt }) => olt === refusal.olt)) ?? group[0];
    if (entry) checker.refuse(entry, refusal.field ?? "olt", `${refusal.olt}: ${refusal.detail}`);
  }
  for (const { group } of channels) {
    const bad = group.find((entry) => !checker.isGood(entry));
    const detail =
      bad && `This channel's row on line ${bad.line} is bad, and it is imported whole or not at all.`;
    for (const entry of group) if (detail && checker.isGood(entry)) checker.refuse(entry, "address", detail);
  }
  const request = requestOf();
  return { request, catalog: forecastCatalog(request.rows, stored) };
}

function readEntry(
  row: TableRow,
  { checker, readOlts, olts }: { checker: RowChecker; readOlts: ReadCell<string[]>; olts: string[] },
): Entry | undefined {
  if (!checker.fits(row)) return undefined;
  const address = checker.required(row, "address", readAddress);
  const entry = {
    name: checker.optional(row, "name", readLabel),
    number: checker.optional(row, "number", readNumber(channelDetails.shape.number.unwrap().unwrap())),
    premium: checker.optional(row, "premium", readPremium),
  };
  const settings: Omit<PlacementDetails, "olt"> = {
    adminState: checker.optional(row, "adminState", readAdminState),
  };
  for (const field of OF_A_PLACEMENT) {
    settings[field] = checker.optional(row, field, readNumber(placementDetails.shape[field].unwrap()));
  }
  const where = new Set(checker.optional(row, "olt", readOlts) ?? olts);
  const orphan = Object.entries<unknown>(settings).find(([, value]) => value !== undefined)?.[0];
  if (orphan && where.size === 0 && checker.isGood(row)) {
    checker.refuse(row, orphan, "This is a setting on an OLT, and the row names none.");
  }
  if (address === undefined) return undefined;
  return { ...row, address, ...entry, placements: [...where].map((olt) => ({ olt, ...settings })) };
}

function merge(
  address: string,
  group: Entry[],
  { checker, premium }: { checker: RowChecker; premium: boolean | undefined },
): ChannelDetails {
  const firstWith = (field: (typeof OF_THE_CATALOG)[number]): Entry | undefined =>
    group.find((entry) => entry[field] !== undefined);
  for (const field of OF_THE_CATALOG) {
    const first = firstWith(field);
    for (const entry of group) {
      if (!first || (entry[field] ?? first[field]) === first[field]) continue;
      checker.refuse(entry, field, `Line ${first.line} says otherwise for ${address}.`);
    }
  }
  const lines = new Map<string, number>();
  for (const { line, placements } of group) {
    for (const { olt } of placements) {
      const earlier = lines.get(olt);
      if (earlier)
        checker.refuse(
          { line },
          "address",
          `${address} is listed twice for ${olt}, also on line ${earlier}.`,
        );
      lines.set(olt, line);
    }
  }
  const details = {
    address,
    name: firstWith("name")?.name,
    number: firstWith("number")?.number,
    // Also where it stays as it is, so that the same file makes the same request when it is sent again.
    premium: firstWith("premium")?.premium ?? premium,
    placements: group.flatMap(({ placements }) => placements),
  };
  for (const entry of details.premium === undefined ? group : []) {
    if (checker.text(entry, "premium")) continue;
    checker.refuse(
      entry,
      "premium",
      `Say whether the new channel ${address} is premium or free, in its row or for all new channels.`,
    );
  }
  return details;
}

/** A channel that an OLT carries already keeps its port. */
async function fillNetworkPorts(entries: Entry[], networkPort: number): Promise<void> {
  const carried = await db().$queryRaw<{ where: string; port: number | null }[]>`
    SELECT c.address || ' ' || o.name AS "where", p."networkPort"::float8 AS port
    FROM "Placement" p JOIN "Channel" c ON c.id = p."channelId" JOIN "Olt" o ON o.id = p."oltId"`;
  const ports = new Map(carried.map(({ where, port }) => [where, port]));
  for (const { address, placements } of entries) {
    for (const placement of placements)
      placement.networkPort ??= ports.get(`${address} ${placement.olt}`) ?? networkPort;
  }
}

function forecastCatalog(rows: ChannelDetails[], stored: Map<string, Channel>): CatalogForecast {
  const forecast = { added: 0, edited: 0, unchanged: 0 };
  for (const row of rows) {
    const before = stored.get(row.address);
    const isEdited = OF_THE_CATALOG.some((field) => (row[field] ?? before?.[field]) !== before?.[field]);
    forecast[before ? (isEdited ? "edited" : "unchanged") : "added"]++;
  }
  return forecast;
}
