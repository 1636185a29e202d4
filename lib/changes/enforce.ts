import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { settingsOf } from "@/lib/inventory/settings";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { isBitOrderProven, isMisadopted } from "@/lib/inventory/write-hold";
import { failedOrdersOn } from "@/lib/ppv/ledger";
import { submitChange } from "./submit-change";
import { writeAlongside } from "./write/write-pending";

/** Mends an enforcing OLT's drift, as a change like any other: each row is read afresh first. */
export async function enforce(visit: OltVisit): Promise<void> {
  if (!(await visit.reload(db()))) return;
  const { olt } = visit;
  if (olt.restoredAt !== null) return;
  if (settingsOf(olt).driftPolicy !== "enforce" || !isBitOrderProven(olt) || isMisadopted(olt)) return;
  const oltId = olt.id;
  const mendable = { where: { oltId, kind: { not: "unknownRow" } } } as const;
  const drifted =
    (await db().customerDrift.findFirst(mendable)) ?? (await db().channelDrift.findFirst(mendable));
  const unarmed = await db().$queryRaw<unknown[]>`${failedOrdersOn(oltId)} LIMIT 1`;
  if (!drifted && unarmed.length === 0) return;
  const underWay = await db().changePart.findFirst({
    where: {
      oltId,
      pending: { gt: 0 },
      change: { action: "repair-olt" },
      targets: { some: { status: "pending", cause: null } },
    },
  });
  if (underWay) return;
  await submitChange({
    actor: LINEUP_ITSELF,
    request: { action: "repair-olt", olt: olt.name, driftOnly: true },
  });
  await writeAlongside(visit);
}
