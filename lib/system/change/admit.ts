import type { ChangeRequest } from "@/lib/changes/request";
import { isSystemRequest } from "@/lib/changes/requests/system-requests";
import { assertRole, type Actor } from "@/lib/auth/actor";
import type { Database } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";

/** Whether a request is about an ISAM itself, directly or as an undo or a retry. Only an admin may ask for those. */
export async function admitSystemChange(
  tx: Database,
  { actor, request }: { actor: Actor; request: ChangeRequest },
): Promise<boolean> {
  const isSystem =
    "change" in request
      ? (await tx.change.count({ where: { id: request.change, isSystem: true } })) > 0
      : isSystemRequest(request);
  if (isSystem) assertRole(actor, "admin");
  return isSystem;
}

/** `name` is what the plan wants typed, if anything. */
export function assertConfirmed(request: ChangeRequest, name: string | undefined): void {
  if (name === undefined || ("confirm" in request && request.confirm === name)) return;
  throw new LineupError(
    "invalid",
    `This can cut off management or service. To go ahead, give the OLT's name, ${name}, as "confirm".`,
    "confirm",
  );
}
