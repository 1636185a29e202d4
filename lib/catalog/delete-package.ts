import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { counted } from "@/lib/changes/words";
import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { lockCatalog } from "./catalog-lock";
import { getPackage, type PackageView } from "./read-packages";

/** Only a package that nobody holds, so this writes to no OLT. */
export function deletePackage({ actor, name }: { actor: Actor; name: string }): Promise<PackageView> {
  return db().$transaction(async (tx) => {
    await lockCatalog(tx, "write");
    const found = await getPackage({ name }, tx);
    if (found.subscribers > 0) {
      const message = `${name} has ${counted(found.subscribers, "subscriber")}. Revoke it from them first.`;
      throw new LineupError("conflict", message);
    }
    // A scheduled grant needs the package, and so does a running revoke, should it be cancelled.
    const unfinished = await tx.change.findFirst({
      where: {
        status: { in: ["scheduled", "running"] },
        request: { path: ["packages"], array_contains: [name] },
      },
      select: { summary: true },
    });
    if (unfinished) {
      const message = `The change "${unfinished.summary}" has not ended. Wait for it, or cancel it.`;
      throw new LineupError("conflict", message);
    }

    await tx.package.delete({ where: { id: found.id } });
    await recordAudit(tx, {
      actor,
      action: "package.delete",
      subject: name,
      summary: `Deleted the package ${name}`,
      before: { name, channels: found.channels },
    });
    await notify(tx, "catalog");
    return found;
  });
}
