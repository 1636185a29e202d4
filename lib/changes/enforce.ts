import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { settingsOf } from "@/lib/inventory/settings";
import { isBitOrderProven, isMisadopted } from "@/lib/inventory/write-hold";
import { submitChange } from "./submit-change";

/** Asks for an enforcing OLT's drift to be mended. The writer reads each row afresh before it acts. */
export async function enforce(olt: Olt): Promise<void> {
  if (settingsOf(olt).driftPolicy !== "enforce" || !isBitOrderProven(olt) || isMisadopted(olt)) return;
  const oltId = olt.id;
  const mendable = { where: { oltId, kind: { not: "unknownRow" } } } as const;
  const drifted =
    (await db().customerDrift.findFirst(mendable)) ?? (await db().channelDrift.findFirst(mendable));
  if (!drifted) return;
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
}
