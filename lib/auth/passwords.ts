import { hashPassword, verifyPassword } from "better-auth/crypto";
import { recordAudit } from "@/lib/audit/record-audit";
import { db, type Database } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import type { Actor } from "./actor";
import { UNKNOWN_ADDRESS } from "./client-address";
import { countAttempt, forgetAttempts, uncountAttempt } from "./password-attempts";

/** Ends all of the user's sessions, the present one included. */
export async function changeOwnPassword({
  actor,
  currentPassword,
  newPassword,
  address = UNKNOWN_ADDRESS,
}: {
  actor: Actor;
  currentPassword: string;
  newPassword: string;
  address?: string;
}): Promise<void> {
  const user = await db().user.findUniqueOrThrow({ where: { email: actor.name } });
  await countAttempt({ email: user.email, address });
  if (!(await isPasswordOf(user, currentPassword))) {
    const summary = `Gave a wrong current password from ${address}`;
    await recordAudit(db(), { actor, action: "user.change-password-failed", subject: user.email, summary });
    throw new LineupError("invalid", "This is not your current password.", "currentPassword");
  }
  await uncountAttempt({ email: user.email, address });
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
