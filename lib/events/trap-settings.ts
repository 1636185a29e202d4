import { z } from "zod";
import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db, type Database } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { addressList } from "@/lib/inventory/settings";

export const trapSettings = z.strictObject({
  retentionDays: z.int("Enter a whole number of days.").min(1).max(3650),
  relays: addressList,
});
export type TrapSettings = z.infer<typeof trapSettings>;

const DEFAULTS: TrapSettings = { retentionDays: 90, relays: [] };

export async function getTrapSettings(tx: Database = db()): Promise<TrapSettings> {
  return (await tx.trapSettings.findFirst({ omit: { id: true } })) ?? DEFAULTS;
}

export function editTrapSettings({
  actor,
  edit,
}: {
  actor: Actor;
  edit: Partial<TrapSettings>;
}): Promise<TrapSettings> {
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`LOCK "TrapSettings" IN EXCLUSIVE MODE`;
    const before = await getTrapSettings(tx);
    const after = {
      retentionDays: edit.retentionDays ?? before.retentionDays,
      relays: edit.relays ?? before.relays,
    };
    await tx.trapSettings.upsert({ where: { id: 1 }, create: after, update: after });
    await recordAudit(tx, {
      actor,
      action: "events.settings",
      subject: "Traps",
      summary: "Changed the trap settings",
      before,
      after,
    });
    await notify(tx, "trap-settings");
    return after;
  });
}
