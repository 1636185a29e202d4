import type { Prisma } from "@/lib/db/generated/client";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import { viewCredentials, type Secrets } from "./credentials-view";
import type { OltAddress } from "./olt-address";
import { settingsOf } from "./settings";

const MASK = "********";

interface SnapshotOptions {
  olt: OltAddress & { name: string; settings: unknown };
  credentials: SnmpCredentials | null;
  /** The credentials before an edit, so that a replaced secret shows as such behind its mask. */
  previous?: SnmpCredentials | null;
}

/** An OLT's configuration for the audit log, with its secrets masked. */
export function auditSnapshot({ olt, credentials, previous }: SnapshotOptions): Prisma.InputJsonObject {
  return {
    name: olt.name,
    host: olt.host,
    port: olt.port,
    snmp: credentials && maskSecrets(credentials, previous ?? credentials),
    settings: settingsOf(olt),
  };
}

function maskSecrets(credentials: SnmpCredentials, previous: Secrets): Prisma.InputJsonObject {
  const secrets: Secrets = credentials;
  const { stored, ...visible } = viewCredentials(credentials);
  const masks = stored.map(
    (field) => [field, secrets[field] === previous[field] ? MASK : `${MASK} (new)`] as const,
  );
  return { ...visible, ...Object.fromEntries(masks) };
}
