import {
  CHANNEL_COLUMNS,
  CUSTOMER_COLUMNS,
  oidOf,
  ROOTS,
  SCALARS,
  TIMED_ENTRY_COLUMNS,
  type ChannelChangeObject,
  type Root,
} from "@/lib/mib/channel-change";
import { isChannelAddress, parseCustomerInstance } from "@/lib/mib/row-index";
import { ColumnReader } from "@/lib/snmp/column-reader";
import { getMany } from "@/lib/snmp/get";
import { isException, TAG, type Varbind } from "@/lib/snmp/pdu";
import type { SnmpSession } from "@/lib/snmp/session";
import { kindOf, SAMPLES } from "./tables";

/** What an agent shows of one object: a value of the right type, only its name, or nothing. */
export type Sighting = "value" | "empty" | "absent";

interface Indexing {
  sample: string;
  isInstance: (instance: string) => boolean;
}
type Witness = Indexing & { object: ChannelChangeObject };

const BY_CHANNEL: Indexing = { sample: SAMPLES.channel, isInstance: isChannelAddress };
const BY_CUSTOMER: Indexing = {
  sample: SAMPLES.customer,
  isInstance: (instance) => parseCustomerInstance(instance) !== null,
};
const BY_NUMBER: Indexing = { sample: SAMPLES.id, isInstance: (instance) => /^\d+$/.test(instance) };

/** Enough objects to recognise the MIB and each of its optional parts. */
const WITNESSES = {
  entitlementIndex: { ...BY_CHANNEL, object: CHANNEL_COLUMNS.entitlementIndex },
  vci: { ...BY_CHANNEL, object: CHANNEL_COLUMNS.vci },
  channelRowStatus: { ...BY_CHANNEL, object: CHANNEL_COLUMNS.channelRowStatus },
  maxMulticastTraffic: { ...BY_CUSTOMER, object: CUSTOMER_COLUMNS.maxMulticastTraffic },
  untimedEntitlements1: { ...BY_CUSTOMER, object: CUSTOMER_COLUMNS.untimedEntitlements1 },
  untimedEntitlements2: { ...BY_CUSTOMER, object: CUSTOMER_COLUMNS.untimedEntitlements2 },
  customerAdminStatus: { ...BY_CUSTOMER, object: CUSTOMER_COLUMNS.customerAdminStatus },
  customerRowStatus: { ...BY_CUSTOMER, object: CUSTOMER_COLUMNS.customerRowStatus },
  entitlementRowStatus: { ...BY_NUMBER, object: TIMED_ENTRY_COLUMNS.entitlementRowStatus },
  caFailedNotificationStatus: { ...BY_NUMBER, object: SCALARS.caFailedNotificationStatus },
};
export type WitnessName = keyof typeof WITNESSES;

/** Not in the MIB: the channel table's skipped column, and a table beyond the last. */
const DECOYS = ["1.1.1.6.239.255.255.255", "1.99.1.1.0"];
/** What the first object under a root looks like when it is this MIB's: a cell, or a scalar. */
const CELL_OR_SCALAR = /^1\.([1-4]\.1\.\d+\.\d|[5-7]\.0$)/;

export interface Sightings {
  of: (name: WitnessName) => Sighting;
  /** Whether the agent says noSuchObject for what it lacks, which gives its noSuchInstance a meaning. */
  tellsEmpty: boolean;
}

/** Looks for the witnesses under one root. */
export async function sightWitnesses(session: SnmpSession, root: Root): Promise<Sightings> {
  const first = await firstUnder(session, "the MIB's root", ROOTS[root]);
  const isForeign = first && !CELL_OR_SCALAR.test(first.oid.slice(ROOTS[root].length + 1));

  const witnesses = Object.entries(WITNESSES);
  const oids = [...DECOYS, ...witnesses.map(([, { object, sample }]) => `${object.oid}.${sample}`)];
  const wanted = oids.map((oid) => ({ oid: oidOf(root, { oid }), valueBytes: 5 }));
  // SNMPv1 has one answer for every kind of absence.
  const answers =
    session.version === "1" || isForeign ? [] : await getMany(session, wanted, "the MIB's objects");
  const tellsEmpty = answers.slice(0, DECOYS.length).some(({ type }) => type === TAG.noSuchObject);

  const sightings = new Map<string, Sighting>();
  await Promise.all(
    witnesses.map(async ([name, witness], i) => {
      const isEmpty = tellsEmpty && answers[DECOYS.length + i]?.type === TAG.noSuchInstance;
      const byCell = first && (await judgeFirstCell(session, root, name, witness));
      sightings.set(name, byCell ?? (isEmpty ? "empty" : "absent"));
    }),
  );
  return { of: (name) => sightings.get(name) ?? "absent", tellsEmpty };
}

/** Null for a column without cells. */
async function judgeFirstCell(
  session: SnmpSession,
  root: Root,
  name: string,
  witness: Witness,
): Promise<Sighting | null> {
  const { object, isInstance } = witness;
  const oid = oidOf(root, object);
  const cell = await firstUnder(session, name, oid);
  if (!cell) return null;
  // A NULL in place of a bitmap is for the walk to complain of.
  const types: number[] =
    kindOf(object.syntax) === "bitmap" ? [TAG.octets, TAG.null] : [TAG.integer, TAG.gauge];
  if (!types.includes(cell.type)) return "absent";
  return isInstance(cell.oid.slice(oid.length + 1)) ? "value" : "empty";
}

async function firstUnder(session: SnmpSession, name: string, oid: string): Promise<Varbind | null> {
  const cell = await new ColumnReader(session, { name, oid, kind: "number" }).first();
  return cell && !isException(cell) && cell.oid.startsWith(`${oid}.`) ? cell : null;
}
