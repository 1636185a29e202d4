import type { Features, Root } from "@/lib/mib/channel-change";
import { SYSTEM } from "@/lib/mib/standard";
import { getMany } from "@/lib/snmp/get";
import type { SnmpSession } from "@/lib/snmp/session";
import { dottedOf, numberOf, textOf } from "@/lib/snmp/values";
import type { Probe, SystemInfo } from "./rows";
import { sightWitnesses, type Sightings, type WitnessName } from "./witnesses";

const NO_FEATURES: Features = {
  bandwidthLimits: false,
  conditionalAccess: false,
  secondBitmap: false,
  timedEntitlements: false,
  customerAdminStatus: false,
  customerRowStatus: false,
};

const CUSTOMER_WITNESSES: WitnessName[] = [
  "maxMulticastTraffic",
  "untimedEntitlements1",
  "untimedEntitlements2",
  "customerAdminStatus",
  "customerRowStatus",
];

/** Says what a device is, and how much of CHANNEL-CHANGE-MIB it has. `root` overrides detection. */
export async function probeOlt(session: SnmpSession, { root }: { root?: Root } = {}): Promise<Probe> {
  const system = await readSystem(session);
  const candidates: Root[] = root ? [root] : ["published", "draft"];
  let withEmptyTables: Probe | null = null;
  for (const candidate of candidates) {
    const sightings = await sightWitnesses(session, candidate);
    const probe = { system, root: candidate, features: featuresOf(sightings) };
    if (root || hasValues(sightings)) return probe;
    if (sightings.of("vci") !== "absent" && sightings.of("channelRowStatus") !== "absent")
      withEmptyTables ??= probe;
  }
  return withEmptyTables ?? { system, root: null, features: { ...NO_FEATURES } };
}

/** sysUpTime in hundredths of a second. Null for an agent that does not show it. */
export async function readUptime(session: SnmpSession): Promise<number | null> {
  const [ticks] = await getMany(session, [{ oid: `${SYSTEM.sysUpTime.oid}.0`, valueBytes: 5 }], "sysUpTime");
  return numberOf(ticks);
}

async function readSystem(session: SnmpSession): Promise<SystemInfo> {
  // The smallest request goes first, so that silence cannot be put down to its size.
  const uptimeTicks = await readUptime(session);
  const objects = [SYSTEM.sysName, SYSTEM.sysDescr, SYSTEM.sysObjectID, SYSTEM.sysLocation];
  const wanted = objects.map(({ oid }) => ({ oid: `${oid}.0`, valueBytes: 255 }));
  const [name, description, objectId, location] = await getMany(session, wanted, "the system group");
  return {
    name: textOf(name),
    description: textOf(description),
    objectId: dottedOf(objectId),
    location: textOf(location),
    uptimeTicks,
  };
}

function hasValues({ of }: Sightings): boolean {
  const hasChannels = of("vci") === "value" && of("channelRowStatus") === "value";
  return hasChannels || hasCustomers(of) || of("caFailedNotificationStatus") === "value";
}

function hasCustomers(of: Sightings["of"]): boolean {
  return CUSTOMER_WITNESSES.some((name) => of(name) === "value");
}

function featuresOf(sightings: Sightings): Features {
  const { of, tellsEmpty } = sightings;
  const seen = (name: WitnessName): boolean => of(name) !== "absent";
  const conditionalAccess =
    seen("untimedEntitlements1") ||
    seen("entitlementIndex") ||
    seen("caFailedNotificationStatus") ||
    (!hasValues(sightings) && !seen("vci"));

  // Where an empty table looks like a missing one, its columns are assumed: an OLT that came back
  // empty must still be able to take its rows.
  const deniesItsOwnColumn = conditionalAccess && !seen("untimedEntitlements1");
  const assumed = !hasCustomers(of) && (!tellsEmpty || deniesItsOwnColumn);
  return {
    bandwidthLimits: assumed || seen("maxMulticastTraffic"),
    conditionalAccess,
    secondBitmap: conditionalAccess && (assumed || seen("untimedEntitlements2")),
    // Not assumed: these tables are empty most days, and Lineup can keep time without them.
    timedEntitlements: seen("entitlementRowStatus"),
    customerAdminStatus: assumed || seen("customerAdminStatus"),
    customerRowStatus: assumed || seen("customerRowStatus"),
  };
}
