import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { findOltForUpdate } from "./find-olt";

/** Starts again from the quickest way to walk and write, as is worth trying after a firmware upgrade. */
export async function forgetTuning({ actor, name }: { actor: Actor; name: string }): Promise<void> {
  await db().$transaction(async (tx) => {
    const olt = await findOltForUpdate(tx, name);
    if (olt.tuning === null) return;
    await tx.olt.update({ where: { id: olt.id }, data: { tuning: Prisma.DbNull } });
    await recordAudit(tx, {
      actor,
      action: "olt.forget-tuning",
      subject: name,
      summary: `Forgot what was adapted for the OLT ${name}`,
      before: { tuning: olt.tuning },
      after: { tuning: null },
    });
  });
}
