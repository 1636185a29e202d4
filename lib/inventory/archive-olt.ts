import { atIndexes } from "@/lib/db/at-indexes";
import { insertRows, type BulkRow } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { Olt, OltArchive } from "@/lib/db/generated/client";
import { settingsOfChannel } from "@/lib/entitlements/channel-lineup";
import { queryCustomers, type WantedCustomer } from "@/lib/entitlements/load-customers";
import type { ArchivedChannel } from "./archives";
import { formatAddress } from "./olt-address";

const CUSTOMERS_A_BATCH = 1000;

/** Copies what was sold on an OLT, by address and name, so that it reads the same whatever is edited later. */
export async function archiveOlt(
  tx: Database,
  { olt, removedBy }: { olt: Olt; removedBy: string },
): Promise<OltArchive> {
  const channels = await placedChannels(tx, olt.id);
  const archive = await tx.oltArchive.create({
    data: { name: olt.name, host: formatAddress(olt), removedBy, channels },
  });

  const catalogue = await tx.channel.findMany({ select: { id: true, address: true } });
  const addresses = new Map(catalogue.map(({ id, address }) => [id, address]));
  const packages = new Map((await tx.package.findMany()).map(({ id, name }) => [id, name]));

  const named = (ids: number[], names: Map<number, string>): string[] =>
    ids.map((id) => names.get(id)).filter((name) => name !== undefined);
  const rowOf = ({ onu, port, intent }: WantedCustomer): BulkRow<"ArchivedCustomer"> => ({
    archiveId: archive.id,
    onu,
    port,
    name: intent.name,
    account: intent.account,
    channels: named(intent.grants.toArray(), addresses),
    packages: named(intent.packageIds, packages),
    keptKeys: intent.keptKeys.toArray(),
    maxKbps: intent.maxKbps,
    maxStreams: intent.maxStreams,
    adminState: intent.adminState,
  });
  const customers = await queryCustomers(tx, { where: atIndexes({ oltId: olt.id }) });
  // Spelled out, a customer's channels take fifty times the room of their bits.
  while (customers.length > 0)
    await insertRows(tx, "ArchivedCustomer", customers.splice(0, CUSTOMERS_A_BATCH).map(rowOf));
  return archive;
}

async function placedChannels(tx: Database, oltId: number): Promise<Record<string, ArchivedChannel>> {
  const placements = await tx.placement.findMany({ where: { oltId }, include: { channel: true } });
  return Object.fromEntries(
    placements.map((row) => [row.channel.address, { name: row.channel.name, ...settingsOfChannel(row) }]),
  );
}
