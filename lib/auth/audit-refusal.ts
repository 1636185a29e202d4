import { recordAudit } from "@/lib/audit/record-audit";
import { db } from "@/lib/db/client";
import { LINEUP_ITSELF } from "./actor";

/** Not in the user's name: nothing shows that it was they who tried. */
export async function auditRefusal({
  email,
  address,
  reason,
}: {
  email: string;
  address: string;
  reason: string;
}): Promise<void> {
  // What names no user is left out, since it may be a password typed into the wrong field.
  const who = (await db().user.count({ where: { email } })) ? email : "an unknown user";
  await recordAudit(db(), {
    actor: LINEUP_ITSELF,
    action: "session.sign-in-failed",
    subject: who,
    summary: `Refused a sign-in as ${who} from ${address}: ${reason}`,
  });
}
