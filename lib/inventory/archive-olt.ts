import type { Database } from "@/lib/db/client";
import type { Olt, OltArchive } from "@/lib/db/generated/client";
import { BitSet } from "@/lib/mib/bit-set";
import type { ArchivedChannel } from "./archives";
import { formatAddress } from "./olt-address";

const CUSTOMERS_A_BATCH = 2000;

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

  for (let after = 0; ;) {
    const customers = await tx.customer.findMany({
      where: { oltId: olt.id, id: { gt: after } },
      orderBy: { id: "asc" },
      take: CUSTOMERS_A_BATCH,
    });
    const last = customers.at(-1);
    if (!last) return archive;
    after = last.id;
    await tx.archivedCustomer.createMany({
      data: customers.map((customer) => ({
        archiveId: archive.id,
        onu: customer.onu,
        port: customer.port,
        name: customer.name,
        account: customer.account,
        channels: BitSet.fromBytes(customer.grants)
          .toArray()
          .flatMap((id) => addresses.get(id) ?? []),
        packages: customer.packageIds.flatMap((id) => packages.get(id) ?? []),
        keptKeys: BitSet.fromBytes(customer.keptKeys).toArray(),
        maxKbps: customer.maxKbps,
        maxStreams: customer.maxStreams,
        adminState: customer.adminState,
      })),
    });
  }
}

async function placedChannels(tx: Database, oltId: number): Promise<Record<string, ArchivedChannel>> {
  const placements = await tx.placement.findMany({ where: { oltId }, include: { channel: true } });
  return Object.fromEntries(
    placements.map(({ channel, key, networkPort, vpi, vci, adminState }) => [
      channel.address,
      {
        name: channel.name,
        key,
        networkPort: networkPort === null ? null : Number(networkPort),
        vpi,
        vci,
        adminState,
      },
    ]),
  );
}
