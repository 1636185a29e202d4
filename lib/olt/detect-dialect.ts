import {
  CHANNEL_COLUMNS,
  CUSTOMER_COLUMNS,
  oidOf,
  SCALARS,
  TIMED_ENTRY_COLUMNS,
  type ChannelChangeObject,
  type Features,
  type Root,
} from "@/lib/mib/channel-change";
import { isChannelAddress, parseCustomerInstance } from "@/lib/mib/row-index";
import { ColumnReader } from "@/lib/snmp/column-reader";
import { getMany } from "@/lib/snmp/get";
import { isException, TAG, type Varbind } from "@/lib/snmp/pdu";
import type { SnmpSession } from "@/lib/snmp/session";
import { kindOf } from "./tables";

export const NO_FEATURES: Features = {
  bandwidthLimits: false,
  conditionalAccess: false,
  secondBitmap: false,
  timedEntitlements: false,
  customerAdminStatus: false,
  customerRowStatus: false,
};

/** What an agent shows of one object: a value of the right type, only its name, or nothing. */
type Sighting = "value" | "empty" | "absent";

interface Witness {
  object: ChannelChangeObject;
  /** An instance that the MIB allows, whether or not this OLT has it. */
  sample: string;
  isInstance: (instance: string) => boolean;
}

const channel = (object: ChannelChangeObject): Witness => ({
  object,
  sample: "239.255.255.255",
  isInstance: isChannelAddress,
});
const customer = (object: ChannelChangeObject): Witness => ({
  object,
  sample: "0.1",
  isInstance: (instance) => parseCustomerInstance(instance) !== null,
});
const numbered = (object: ChannelChangeObject): Witness => ({
  object,
  sample: "0",
  isInstance: (instance) => /^\d+$/.test(instance),
});

const WITNESSES = {
  channelRowStatus: channel(CHANNEL_COLUMNS.channelRowStatus),
  vci: channel(CHANNEL_COLUMNS.vci),
  entitlementIndex: channel(CHANNEL_COLUMNS.entitlementIndex),
  maxMulticastTraffic: customer(CUSTOMER_COLUMNS.maxMulticastTraffic),
  untimedEntitlements1: customer(CUSTOMER_COLUMNS.untimedEntitlements1),
  untimedEntitlements2: customer(CUSTOMER_COLUMNS.untimedEntitlements2),
  customerAdminStatus: customer(CUSTOMER_COLUMNS.customerAdminStatus),
  customerRowStatus: customer(CUSTOMER_COLUMNS.customerRowStatus),
  entitlementRowStatus: numbered(TIMED_ENTRY_COLUMNS.entitlementRowStatus),
  caFailedNotificationStatus: numbered(SCALARS.caFailedNotificationStatus),
};
type Name = keyof typeof WITNESSES;

const CUSTOMER_WITNESSES: Name[] = [
  "maxMulticastTraffic",
  "untimedEntitlements1",
  "untimedEntitlements2",
  "customerAdminStatus",
  "customerRowStatus",
];

/** The MIB gives this table no column 6, so an agent that claims it would claim anything. */
const DECOY = { oid: "1.1.1.6" };

/** Looks for the MIB's objects under one root. */
export async function detectDialect(
  session: SnmpSession,
  root: Root,
): Promise<{ evidence: "values" | "empty-tables" | "none"; features: Features }> {
  const witnesses = Object.entries(WITNESSES);
  const samples = witnesses.map(([, { object, sample }]) => oidOf(root, object, sample));
  const decoys = [oidOf(root, DECOY, "239.255.255.255"), oidOf(root, { oid: "9.9.9.9" }, "0")];
  const wanted = [...decoys, ...samples].map((oid) => ({ oid, valueBytes: 5 }));
  // SNMPv1 has one answer for every kind of absence.
  const [decoy, outside, ...sampled] =
    session.version === "1" ? [] : await getMany(session, wanted, "the MIB's objects");
  // Some agents know their tables but not their columns, which still tells an empty table from none.
  const tellsEmpty = [decoy, outside].some((each) => each?.type === TAG.noSuchObject);

  const sightings = new Map<string, Sighting>();
  await Promise.all(
    witnesses.map(async ([name, witness], i) => {
      const first = await firstCell(session, root, name, witness);
      const isEmpty = tellsEmpty && sampled[i]?.type === TAG.noSuchInstance;
      sightings.set(name, first ?? (isEmpty ? "empty" : "absent"));
    }),
  );

  const seen = (name: Name): boolean => sightings.get(name) !== "absent";
  const hasValue = (name: Name): boolean => sightings.get(name) === "value";
  const hasCustomers = CUSTOMER_WITNESSES.some(hasValue);
  const anyValue =
    hasCustomers ||
    hasValue("caFailedNotificationStatus") ||
    (hasValue("vci") && hasValue("channelRowStatus"));
  const evidence = anyValue ? "values" : seen("channelRowStatus") && seen("vci") ? "empty-tables" : "none";

  // Where an empty table looks like a missing one, assume the column. Walking one that is not
  // there costs a request, while passing over one that is there would hide what the OLT holds.
  const blind = !tellsEmpty;
  const hasColumn = (name: Name): boolean => seen(name) || (blind && !hasCustomers);
  const conditionalAccess =
    seen("untimedEntitlements1") ||
    seen("entitlementIndex") ||
    hasValue("caFailedNotificationStatus") ||
    (blind && !anyValue);
  return {
    evidence,
    features: {
      bandwidthLimits: hasColumn("maxMulticastTraffic"),
      conditionalAccess,
      secondBitmap: conditionalAccess && hasColumn("untimedEntitlements2"),
      // The exception: timed tables are empty most days, and Lineup can keep time without them.
      timedEntitlements: seen("entitlementRowStatus"),
      customerAdminStatus: hasColumn("customerAdminStatus"),
      customerRowStatus: hasColumn("customerRowStatus"),
    },
  };
}

/** Judges a column by its first cell. Null when it has none. */
async function firstCell(
  session: SnmpSession,
  root: Root,
  name: string,
  witness: Witness,
): Promise<Sighting | null> {
  const { object, isInstance } = witness;
  const oid = oidOf(root, object);
  const cell = await new ColumnReader(session, { name, oid, kind: kindOf(object.syntax) }).first();
  if (!cell || isException(cell) || !cell.oid.startsWith(`${oid}.`)) return null;
  if (!hasSyntax(cell, object)) return "absent";
  return isInstance(cell.oid.slice(oid.length + 1)) ? "value" : "empty";
}

function hasSyntax({ type }: Varbind, { syntax }: ChannelChangeObject): boolean {
  return syntax.type === "octets"
    ? type === TAG.octets || type === TAG.null
    : type === TAG.integer || type === TAG.gauge;
}
