import { hashPassword, verifyPassword } from "better-auth/crypto";
import { recordAudit } from "@/lib/audit/record-audit";
import { db, type Database } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import type { Actor } from "./actor";
import { countAttempt, forgetAttempts } from "./password-attempts";

/** Ends all of the user's sessions, the present one included. */
export async function changeOwnPassword({
  actor,
  currentPassword,
  newPassword,
}: {
  actor: Actor;
  currentPassword: string;
  newPassword: string;
}): Promise<void> {
  const user = await db().user.findUniqueOrThrow({ where: { email: actor.name } });
  await countAttempt(user.email);
  if (!(await isPasswordOf(user, currentPassword))) {
    throw new LineupError("invalid", "This is not your current password.", "currentPassword");
  }
  const hash = await hashPassword(newPassword);
  await db().$transaction((tx) => storePassword(tx, { actor, user, hash }));
}

export async function isPasswordOf(user: { id: string }, password: string): Promise<boolean> {
  const account = await db().account.findFirst({ where: { userId: user.id } });
  return account?.password ? verifyPassword({ hash: account.password, password }) : false;
}

export async function storePassword(
  tx: Database,
  { actor, user, hash }: { actor: Actor; user: { id: string; email: string }; hash: string },
): Promise<void> {
  await tx.account.updateMany({ where: { userId: user.id }, data: { password: hash } });
  await tx.session.deleteMany({ where: { userId: user.id } });
  await forgetAttempts(tx, user.email);
  const summary = actor.id === user.id ? "Changed their own password" : `Reset the password of ${user.email}`;
  await recordAudit(tx, { actor, action: "user.change-password", subject: user.email, summary });
}
