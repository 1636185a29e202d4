import { MAX_LIMIT } from "@/lib/db/list";
import { listArchivedCustomers, type ArchiveView } from "./archives";

/** An archive as one JSON document, in pieces, with a line for each customer. */
export async function* exportArchive({ id, customerCount, ...olt }: ArchiveView): AsyncGenerator<string> {
  yield `{"olt": ${JSON.stringify({ ...olt, customerCount }, null, 2)},\n"customers": [`;
  let separator = "\n";
  let cursor: string | undefined;
  do {
    const { items, next } = await listArchivedCustomers({ id, cursor, limit: MAX_LIMIT });
    yield separator + items.map((customer) => JSON.stringify(customer)).join(",\n");
    separator = ",\n";
    cursor = next ?? undefined;
  } while (cursor);
  yield "\n]}\n";
}
