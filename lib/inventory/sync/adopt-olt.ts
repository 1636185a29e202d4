import { recordAudit } from "@/lib/audit/record-audit";
import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { addUnnamedChannels } from "@/lib/catalog/add-channels";
import { insertRows, updateRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { revise } from "@/lib/db/revisions";
import { adoptKeys, adoptRow } from "@/lib/entitlements/adoption";
import { customerColumns, loadWantedCustomers, type WantedCustomer } from "@/lib/entitlements/load-customers";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { loadTimedKeys } from "@/lib/entitlements/refresh-drift";
import { standingKeys, type CustomerIntent } from "@/lib/entitlements/wanted";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance } from "@/lib/mib/row-index";
import type { ChannelRow } from "@/lib/olt/rows";
import type { Tables } from "./walk-olt";

/**
 * Takes what the OLT holds as what was sold, where Lineup has no intent yet. The walk is already in
 * the cache, and the caller holds the catalogue lock.
 */
export async function adoptOlt(tx: Database, olt: Olt, tables: Tables): Promise<void> {
  const { bitOrder } = tables.dialect;
  const isAgain = olt.adoptedBitOrder !== null;
  if (!isAgain) await adoptChannels(tx, olt.id, tables.channels);

  const lineup = await loadLineup(tx, olt.id);
  const known = await loadWantedCustomers(tx, { oltId: olt.id });
  const timed = await loadTimedKeys(tx, olt, { oltId: olt.id });
  const named = isAgain ? await loadNamedGrants(tx, olt.id) : new Map<number, BitSet>();
  const added = [];
  const corrected = [];
  for (const row of tables.customers) {
    const customer = known.get(customerInstance(row));
    const timedKeys = timed.get(customerInstance(row)) ?? BitSet.empty;
    if (!customer && !isAgain) added.push(customerColumns(olt.id, row, adoptRow(row, timedKeys, lineup)));
    if (!customer || !isAgain) continue;
    const intent = adoptAgain(customer, {
      keys: row.keys.minus(timedKeys),
      named: named.get(customer.id),
      lineup,
    });
    corrected.push({ id: customer.id, ...customerColumns(olt.id, row, intent) });
  }
  await insertRows(tx, "Customer", added);
  await revise(tx, `customers-of:${olt.id}`);
  await updateRows(tx, "Customer", { key: ["id"], rows: corrected });

  const hasBits = tables.customers.some(({ keys }) => !keys.isEmpty);
  await tx.olt.updateMany({
    where: { id: olt.id },
    // Where no bit was set, nothing can have been misread.
    data: { adoptedAt: new Date(), adoptedBitOrder: hasBits ? bitOrder : null },
  });
  await recordAudit(tx, {
    actor: LINEUP_ITSELF,
    action: "olt.adopt",
    subject: olt.name,
    summary: `Adopted what ${olt.name} holds${isAgain ? " again" : ""}`,
    before: { customers: known.size, bitOrder: olt.adoptedBitOrder },
    after: { customers: known.size + added.length, channels: lineup.channels.length, bitOrder },
  });
}

async function adoptChannels(tx: Database, oltId: number, rows: ChannelRow[]): Promise<void> {
  await addUnnamedChannels(tx, rows);
  await tx.$executeRaw`
    INSERT INTO "Placement" ("oltId", "channelId", key, "networkPort", vpi, vci, "adminState")
    SELECT "oltId", c.id, key, "networkPort", vpi, vci, "adminState"
    FROM "ObservedChannel" JOIN "Channel" c USING (address) WHERE "oltId" = ${oltId}
    ON CONFLICT DO NOTHING`;
}

/** Only what was read from the bitmaps can be wrong. Packages, and grants that a change named, were sold. */
function adoptAgain(
  { intent }: WantedCustomer,
  { keys, named = BitSet.empty, lineup }: { keys: BitSet; named?: BitSet; lineup: ChannelLineup },
): CustomerIntent {
  const sold = {
    ...intent,
    grants: intent.grants.intersect(named),

    keptKeys: BitSet.empty,
  };
  const adopted = adoptKeys(sold, keys.union(standingKeys(sold, lineup)), lineup);
  return { ...intent, ...adopted, grants: adopted.grants.overlay(intent.grants, named) };
}

/** By customer id. */
async function loadNamedGrants(tx: Database, oltId: number): Promise<Map<number, BitSet>> {
  const targets = await tx.$queryRaw<{ customerId: number; grants: string }[]>`
    SELECT DISTINCT t."customerId", t.scope->>'grants' AS grants
    FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE p."oltId" = ${oltId} AND t.scope->>'grants' IS NOT NULL AND t.status <> 'cancelled'`;
  const named = new Map<number, BitSet>();
  for (const { customerId, grants } of targets) {
    named.set(customerId, BitSet.fromHex(grants).union(named.get(customerId) ?? BitSet.empty));
  }
  return named;
}
