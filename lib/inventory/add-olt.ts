import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { encryptSecret } from "@/lib/db/secrets";
import { auditSnapshot } from "./audit-snapshot";
import { claimingName } from "./find-olt";
import { getOlt } from "./get-olt";
import { formatAddress } from "./olt-address";
import type { NewOlt } from "./olt-input";
import type { OltView } from "./olt-view";
import { requestSync } from "./request-sync";

/** Stores the OLT whether or not it answers. Its first sync adopts what it holds. */
export async function addOlt({ actor, ...input }: NewOlt & { actor: Actor }): Promise<OltView> {
  const { name, host, port, snmp, settings = {} } = input;
  await db().$transaction(async (tx) => {
    const credentials = encryptSecret(JSON.stringify(snmp));
    const olt = await claimingName(
      name,
      tx.olt.create({ data: { name, host, port, credentials, settings } }),
    );
    await recordAudit(tx, {
      actor,
      action: "olt.add",
      subject: name,
      summary: `Added the OLT ${name} at ${formatAddress(olt)}`,
      after: auditSnapshot({ olt, credentials: snmp }),
    });
    await requestSync(tx, olt.id);
  });
  return getOlt({ name });
}
