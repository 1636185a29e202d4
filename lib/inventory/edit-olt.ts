import { isDeepStrictEqual } from "node:util";
import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { wakeOlt } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { encryptSecret } from "@/lib/db/secrets";
import { LineupError } from "@/lib/errors";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import { auditSnapshot } from "./audit-snapshot";
import { readableCredentialsOf } from "./credentials-view";
import { claimingName, findOltForUpdate } from "./find-olt";
import { getOlt } from "./get-olt";
import { isSameAddress } from "./olt-address";
import type { CredentialsEdit, OltEdit } from "./olt-input";
import type { OltView } from "./olt-view";
import { requestSync } from "./request-sync";
import { resolveCredentials } from "./resolve-credentials";
import { chosenSettings, settingsOf } from "./settings";

const LEARNT_OF_CONNECTION = {
  tuning: Prisma.DbNull,
  traffic: Prisma.DbNull,
  unreachableSince: null,
  unreachableReason: null,
} satisfies Prisma.OltUpdateInput;

interface EditOptions {
  actor: Actor;
  name: string;
  edit: OltEdit;
}

export async function editOlt({ actor, name, edit }: EditOptions): Promise<OltView> {
  const newName = edit.name ?? name;
  await db().$transaction(async (tx) => {
    const olt = await findOltForUpdate(tx, name);
    const address = { host: edit.host ?? olt.host, port: edit.port ?? olt.port };
    const moved = !isSameAddress(olt, address);
    const stored = readableCredentialsOf(olt);
    const typed = edit.snmp ?? (stored && withBlankSecrets(stored));
    if (moved && !typed)
      throw new LineupError("invalid", "Enter the credentials for the new address.", "snmp");
    const credentials = typed && resolveCredentials({ typed, stored, moved });
    const settings = { ...(edit.resetSettings ? {} : chosenSettings.parse(olt.settings)), ...edit.settings };

    const rekeyed = !isSameJson(stored, credentials);
    const reconnected = moved || rekeyed;
    const data: Prisma.OltUpdateInput = {
      name: newName,
      ...address,
      settings,
      // A running job gives up when this column changes, and each encryption differs.
      ...(rekeyed && { credentials: encryptSecret(JSON.stringify(credentials)) }),
      ...(reconnected && LEARNT_OF_CONNECTION),
      // Another address may be other hardware, whose bit order is yet to be seen.
      ...(moved && { provenBitOrder: null }),
    };
    const edited = await claimingName(newName, tx.olt.update({ where: { id: olt.id }, data }));

    const before = auditSnapshot({ olt, credentials: stored });
    const after = auditSnapshot({ olt: edited, credentials, previous: stored });
    if (isSameJson(before, after)) return;
    const summary = newName === name ? `Edited the OLT ${name}` : `Edited the OLT ${name}, now ${newName}`;
    await recordAudit(tx, { actor, action: "olt.edit", subject: newName, summary, before, after });
    await notify(tx, `olt:${olt.id}`);

    if (reconnected || !isSameJson(settingsOf(olt), settingsOf(edited))) {
      await requestSync(tx, olt.id);
      await wakeOlt(tx, olt.id);
    }
  });
  return getOlt({ name: newName });
}

function withBlankSecrets(credentials: SnmpCredentials): CredentialsEdit {
  if (credentials.version !== "3") return { version: credentials.version };
  return { ...credentials, authPassword: undefined, privPassword: undefined };
}

/** Whatever the order of the keys, and taking an undefined value for an absent one. */
function isSameJson(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
}
