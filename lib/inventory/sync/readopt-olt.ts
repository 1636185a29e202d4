import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { findOltForUpdate } from "../find-olt";
import { requestSync } from "../request-sync";
import { settingsOf } from "../settings";
import { isMisadopted } from "../write-hold";

/** Has the next sync adopt the OLT again, under its corrected bit order. Writes are held until then. */
export async function readoptOlt({ actor, name }: { actor: Actor; name: string }): Promise<void> {
  await db().$transaction(async (tx) => {
    const olt = await findOltForUpdate(tx, name);
    if (!isMisadopted(olt)) {
      throw new LineupError(
        "conflict",
        `${name} was adopted with the bit order that is set now, so there is nothing to correct.`,
      );
    }
    if (olt.configurationLostAt !== null) {
      throw new LineupError(
        "conflict",
        `${name} has lost its configuration. Adopting it would erase what was sold.`,
      );
    }
    await tx.olt.update({ where: { id: olt.id }, data: { adoptedAt: null } });
    await requestSync(tx, olt.id);
    await recordAudit(tx, {
      actor,
      action: "olt.readopt",
      subject: name,
      summary: `Asked for ${name} to be adopted again`,
      before: { bitOrder: olt.adoptedBitOrder },
      after: { bitOrder: settingsOf(olt).bitOrder },
    });
  });
}
