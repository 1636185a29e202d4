import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { lockCatalog } from "@/lib/catalog/catalog-lock";
import { abandonPendingTargets } from "@/lib/changes/abandon-targets";
import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { cancelOrdersOn } from "@/lib/ppv/ledger";
import { archiveOlt } from "./archive-olt";
import { getArchive, type ArchiveView } from "./archives";
import { auditSnapshot } from "./audit-snapshot";
import { readableCredentialsOf } from "./credentials-view";
import { findOltForUpdate } from "./find-olt";

/** Archives what was sold and forgets the OLT. Nothing is sent to it: its customers keep watching. */
export async function removeOlt({ actor, name }: { actor: Actor; name: string }): Promise<ArchiveView> {
  const id = await db().$transaction(async (tx) => {
    // No change is recorded between the copy and the deletion.
    await lockCatalog(tx, "write");
    const olt = await findOltForUpdate(tx, name);
    const archive = await archiveOlt(tx, { olt, removedBy: actor.name });
    const customers = await tx.archivedCustomer.count({ where: { archiveId: archive.id } });
    await abandonPendingTargets(tx, olt.id);
    await cancelOrdersOn(tx, olt.id);
    await tx.olt.delete({ where: { id: olt.id } });
    await recordAudit(tx, {
      actor,
      action: "olt.remove",
      subject: name,
      summary: `Removed the OLT ${name} and archived what was sold on it`,
      before: auditSnapshot({ olt, credentials: readableCredentialsOf(olt) }),
      after: { archive: archive.id, customers },
    });
    await notify(tx, `olt:${olt.id}`);
    return archive.id;
  });
  return getArchive({ id });
}
