import { z } from "zod";
import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { lookUpChannels } from "@/lib/changes/plan/look-up";
import { channelAddress, newPackageName } from "@/lib/changes/requests/fields";
import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { lockCatalog } from "./catalog-lock";

export const newPackage = z.strictObject({ name: newPackageName, channels: z.array(channelAddress) });

/** A new package has no subscribers, so this writes to no OLT. Editing one is a change. */
export function createPackage({
  actor,
  name,
  channels: addresses,
}: z.infer<typeof newPackage> & { actor: Actor }): Promise<z.infer<typeof newPackage>> {
  return db().$transaction(async (tx) => {
    await lockCatalog(tx, "write");
    if (await tx.package.findUnique({ where: { name } })) {
      throw new LineupError("conflict", `There is already a package named "${name}".`, "name");
    }
    const channels = await lookUpChannels(tx, addresses);
    await tx.package.create({
      data: { name, channelIds: channels.map(({ id }) => id).sort((a, b) => a - b) },
    });
    const created = { name, channels: channels.map(({ address }) => address) };
    await recordAudit(tx, {
      actor,
      action: "package.create",
      subject: name,
      summary: `Created the package ${name}`,
      after: created,
    });
    await notify(tx, "catalog");
    return created;
  });
}
