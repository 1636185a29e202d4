import type { Features, Root } from "@/lib/mib/channel-change";
import { SYSTEM } from "@/lib/mib/standard";
import { getMany } from "@/lib/snmp/get";
import type { SnmpSession } from "@/lib/snmp/session";
import { dottedOf, numberOf, textOf } from "@/lib/snmp/values";
import { detectDialect, NO_FEATURES } from "./detect-dialect";
import type { Probe, SystemInfo } from "./rows";

/** Says what a device is, and how much of CHANNEL-CHANGE-MIB it has. `root` overrides detection. */
export async function probeOlt(session: SnmpSession, { root }: { root?: Root } = {}): Promise<Probe> {
  const system = await readSystem(session);
  const candidates: Root[] = root ? [root] : ["published", "draft"];
  let fallback: { root: Root | null; features: Features } = { root: null, features: NO_FEATURES };
  for (const candidate of candidates) {
    const { evidence, features } = await detectDialect(session, candidate);
    if (root || evidence === "values") return { system, root: candidate, features };
    if (evidence === "empty-tables" && !fallback.root) fallback = { root: candidate, features };
  }
  return { system, ...fallback };
}

/** sysUpTime in hundredths of a second. Null for an agent that does not show it. */
export async function readUptime(session: SnmpSession): Promise<number | null> {
  const [ticks] = await getMany(session, [{ oid: `${SYSTEM.sysUpTime.oid}.0`, valueBytes: 5 }], "sysUpTime");
  return numberOf(ticks);
}

async function readSystem(session: SnmpSession): Promise<SystemInfo> {
  // The smallest request goes first, so that silence can only be the OLT's.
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
