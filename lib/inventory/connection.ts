import { z } from "zod";
import type { Olt } from "@/lib/db/generated/client";
import { decryptSecret } from "@/lib/db/secrets";
import { FEATURES, type Features } from "@/lib/mib/channel-change";
import type { Dialect } from "@/lib/olt/rows";
import { snmpCredentials, type SnmpCredentials } from "@/lib/snmp/credentials";
import { settingsOf } from "./settings";

const detectedFeatures = z.partialRecord(z.enum(FEATURES), z.boolean());

export function credentialsOf(olt: Pick<Olt, "credentials">): SnmpCredentials {
  return snmpCredentials.parse(JSON.parse(decryptSecret(olt.credentials)));
}

/** What was detected, under the operator's overrides. */
export function featuresOf(olt: Pick<Olt, "features" | "settings">): Features {
  const known = { ...detectedFeatures.parse(olt.features ?? {}), ...settingsOf(olt).features };
  return Object.fromEntries(FEATURES.map((feature) => [feature, known[feature] ?? false])) as Features;
}

/** Null until a sync has found CHANNEL-CHANGE-MIB on the device. */
export function dialectOf(olt: Pick<Olt, "root" | "features" | "settings">): Dialect | null {
  if (olt.root === null) return null;
  const { bitOrder, timeFormat } = settingsOf(olt);
  return { root: olt.root, features: featuresOf(olt), bitOrder, timeFormat };
}
