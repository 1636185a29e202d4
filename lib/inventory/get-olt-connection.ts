import { db } from "@/lib/db/client";
import { parseTraffic, type Traffic } from "@/lib/snmp/traffic";
import { describeTuning } from "@/lib/snmp/tuning";
import { findOlt } from "./find-olt";

export interface OltConnection {
  traffic: Traffic;
  /** What Lineup has adapted to this OLT, a sentence each. */
  adaptations: string[];
}

export async function getOltConnection({ name }: { name: string }): Promise<OltConnection> {
  const olt = await findOlt(db(), name);
  return { traffic: parseTraffic(olt.traffic), adaptations: describeTuning(olt.tuning) };
}
