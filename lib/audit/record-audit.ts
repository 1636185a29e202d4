import type { Actor } from "@/lib/auth/actor";
import type { Database } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import { requestId } from "@/lib/request-id";

export interface AuditRecord {
  actor: Actor;
  /** A dotted name such as "olt.add". */
  action: string;
  subject: string;
  summary: string;
  before?: Prisma.InputJsonValue;
  after?: Prisma.InputJsonValue;
  changeId?: string;
}

/** Call it in the transaction that does the deed, so that both happen or neither. */
export async function recordAudit(tx: Database, { actor, ...entry }: AuditRecord): Promise<void> {
  await tx.auditEntry.createMany({
    data: {
      ...entry,
      actorKind: actor.kind,
      actorId: actor.id,
      actorName: actor.name,
      requestId: requestId(),
    },
  });
}
