import { listChannels, type ChannelFilter, type ChannelSummary } from "@/lib/catalog/list-channels";
import { db } from "@/lib/db/client";
import { joinList } from "./lists";
import type { Cell } from "./csv-response";
import { FIELDS } from "./fields";
import { groupBy } from "./names";
import { datedName, sheetResponse, type SheetFormat } from "./sheet-response";

const CHANNELS_A_BATCH = 100;

/** A row for each channel and OLT that carries it, as a file that imports back unchanged. */
export async function exportChannels({
  filter,
  format,
}: {
  filter: ChannelFilter;
  format: SheetFormat;
}): Promise<Response> {
  const { items } = await listChannels({ ...filter, limit: Number.MAX_SAFE_INTEGER });
  const header = Object.keys(FIELDS.channels);
  return sheetResponse({ name: datedName("channels"), header, rows: channelRows(items, filter.olt) }, format);
}

async function* channelRows(channels: ChannelSummary[], onlyOlt: string | undefined): AsyncGenerator<Cell[]> {
  for (let start = 0; start < channels.length; start += CHANNELS_A_BATCH) {
    const batch = channels.slice(start, start + CHANNELS_A_BATCH);
    const placements = await db().placement.findMany({
      where: { channel: { address: { in: batch.map(({ address }) => address) } }, olt: { name: onlyOlt } },
      include: { channel: { select: { address: true } }, olt: { select: { name: true } } },
      orderBy: { olt: { name: "asc" } },
    });
    const byAddress = groupBy(placements, ({ channel }) => channel.address);
    for (const { address, name, number, premium } of batch) {
      const entry = [address, name, number, premium ? "premium" : "free"];
      yield* (
        byAddress
          .get(address)
          ?.map(({ olt, key, networkPort, vpi, vci, adminState }) => [
            ...entry,
            joinList([olt.name]),
            key,
            networkPort,
            vpi,
            vci,
            adminState,
          ]) ?? [[...entry, null, null, null, null, null, null]]
      );
    }
  }
}
