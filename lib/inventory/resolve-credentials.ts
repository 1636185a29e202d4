import { LineupError } from "@/lib/errors";
import { snmpCredentials, type SnmpCredentials } from "@/lib/snmp/credentials";
import type { SecretField, Secrets } from "./credentials-view";
import type { CredentialsEdit } from "./olt-input";

interface ResolveOptions {
  typed: CredentialsEdit;
  stored: SnmpCredentials | null;
  /** Whether the credentials are for another address than the stored ones were. */
  moved: boolean;
}

/**
 * Fills blank secrets from the stored ones. A stored secret never follows a change of address:
 * otherwise anybody who may edit an OLT could learn it by pointing the OLT at their own machine.
 */
export function resolveCredentials({ typed, stored, moved }: ResolveOptions): SnmpCredentials {
  const typedSecrets: Secrets = typed;
  const storedSecrets: Secrets = stored ?? {};

  function secret(field: SecretField): string | undefined {
    const given = typedSecrets[field];
    if (given === null) return undefined;
    if (given) return given;
    const kept = storedSecrets[field] ?? undefined;
    // The trap community is only compared with what arrives, never sent.
    if (kept && moved && field !== "trapCommunity") {
      const message =
        "The address has changed, so type this again: a stored secret is not sent to a new address.";
      throw new LineupError("invalid", message, `snmp.${field}`);
    }
    return kept;
  }

  const parsed = snmpCredentials.safeParse(
    typed.version === "3"
      ? {
          ...typed,
          authPassword: typed.authProtocol ? secret("authPassword") : typed.authPassword || undefined,
          privPassword: typed.privProtocol ? secret("privPassword") : typed.privPassword || undefined,
        }
      : {
          version: typed.version,
          readCommunity: secret("readCommunity") ?? "",
          writeCommunity: secret("writeCommunity"),
          trapCommunity: secret("trapCommunity"),
        },
  );
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = ["snmp", ...(issue?.path ?? [])].join(".");
  throw new LineupError("invalid", issue?.message ?? "Check the credentials.", field);
}
