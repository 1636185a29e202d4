import { customerWhere, type CustomerFilter } from "@/lib/customers/filter";
import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { queryCustomers } from "@/lib/entitlements/load-customers";
import { LineupError } from "@/lib/errors";
import { MAX_LIMIT } from "@/lib/db/list";
import { listArchivedCustomers, type ArchivedCustomerView, type ArchiveView } from "@/lib/inventory/archives";
import { escapeItem, joinList } from "./lists";
import type { Cell } from "./csv-response";
import { FIELDS } from "./fields";
import { loadNames } from "./names";
import { datedName, sheetResponse, type SheetFormat } from "./sheet-response";
import { MAX_SHEET_ROWS } from "./xlsx/xlsx-response";

const CUSTOMERS_A_BATCH = 2000;
const HEADER = Object.keys(FIELDS.customers);

/** What was sold to each customer, as a file that imports back unchanged. */
export async function exportCustomers({
  filter,
  format,
}: {
  filter: CustomerFilter;
  format: SheetFormat;
}): Promise<Response> {
  // Before the first byte, while a bad filter can still be answered with an error.
  const where = await customerWhere(db(), filter);
  if (format === "xlsx") await assertFitsSheet(where);
  return sheetResponse({ name: datedName("customers"), header: HEADER, rows: customerRows(where) }, format);
}

/** The customers of a removed OLT, as a file to import. */
export function exportArchivedCustomers({
  archive,
  format,
}: {
  archive: ArchiveView;
  format: SheetFormat;
}): Response {
  const name = datedName(archive.name, archive.removedAt);
  return sheetResponse({ name, header: HEADER, rows: archivedRows(archive) }, format);
}

async function assertFitsSheet(where: Prisma.Sql): Promise<void> {
  const beyond = await db().$queryRaw<
    unknown[]
  >`SELECT 1 FROM "Customer" c WHERE ${where} OFFSET ${MAX_SHEET_ROWS} LIMIT 1`;
  if (beyond.length === 0) return;
  throw new LineupError("invalid", "A sheet cannot hold this many rows. Export as CSV, or filter.", "format");
}

async function* customerRows(where: Prisma.Sql): AsyncGenerator<Cell[]> {
  const olts = await db().olt.findMany({ select: { id: true, name: true }, orderBy: { name: "asc" } });
  for (const olt of olts) {
    for (let [onu, port] = [-1, 0]; ;) {
      const next = Prisma.sql`SELECT id FROM "Customer" c
        WHERE c."oltId" = ${olt.id} AND (c.onu, c.port) > (${onu}::bigint, ${port}::bigint) AND ${where}
        ORDER BY c.onu, c.port LIMIT ${CUSTOMERS_A_BATCH}`;
      const customers = await queryCustomers(db(), { where: Prisma.sql`c.id = ANY(ARRAY(${next}))` });
      if (customers.length === 0) break;
      // After the customers, so that a channel granted in mid-download has a name too.
      const labels = await loadLabels();
      for (const { intent, ...index } of customers.sort((a, b) => a.onu - b.onu || a.port - b.port)) {
        ({ onu, port } = index);
        const channels = listOf(intent.grants.toArray(), labels.channels);
        const packages = listOf(intent.packageIds, labels.packages);
        yield cellsOf(olt.name, { ...intent, onu, port, channels, packages });
      }
      if (customers.length < CUSTOMERS_A_BATCH) break;
    }
  }
}

/** The labels are escaped once, and not for each of a million customers' 300 channels. */
function listOf(ids: number[], labels: Map<number, string>): string {
  return ids
    .map((id) => labels.get(id))
    .filter((label) => label !== undefined)
    .join("|");
}

/** A channel goes by its name, unless an import could take that for something else. */
async function loadLabels(): Promise<Record<"channels" | "packages", Map<number, string>>> {
  const { channels, packages, readGood } = await loadNames();
  return {
    channels: new Map(
      channels.map((one) => [one.id, escapeItem(readGood(one.name) === one ? one.name : one.address)]),
    ),
    packages: new Map(packages.map(({ id, name }) => [id, escapeItem(name)])),
  };
}

async function* archivedRows({ id, name }: ArchiveView): AsyncGenerator<Cell[]> {
  let cursor: string | undefined;
  do {
    const { items, next } = await listArchivedCustomers({ id, cursor, limit: MAX_LIMIT });
    yield* items.map((customer) =>
      cellsOf(name, {
        ...customer,
        channels: joinList(customer.channels),
        packages: joinList(customer.packages),
      }),
    );
    cursor = next ?? undefined;
  } while (cursor);
}

function cellsOf(
  olt: string,
  customer: Omit<ArchivedCustomerView, "keptKeys" | "channels" | "packages"> &
    Record<"channels" | "packages", string>,
): Cell[] {
  const { onu, port, name, account, channels, packages, maxKbps, maxStreams, adminState } = customer;
  return [olt, onu, port, name, account, channels, packages, maxKbps, maxStreams, adminState];
}
