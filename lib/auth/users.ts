import { randomUUID } from "node:crypto";
import { hashPassword } from "better-auth/crypto";
import { recordAudit } from "@/lib/audit/record-audit";
import { db, type Database } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import type { Actor, Role } from "./actor";
import type { NewUser, UserEdit } from "./inputs";
import { storePassword } from "./passwords";

export interface UserView {
  id: string;
  email: string;
  role: Role;
  disabled: boolean;
  createdAt: Date;
  lastSignInAt: Date | null;
}

const VIEW = { id: true, email: true, role: true, disabled: true, createdAt: true, lastSignInAt: true };

export function listUsers(): Promise<UserView[]> {
  return db().user.findMany({ select: VIEW, orderBy: { email: "asc" } });
}

export async function anyUserExists(tx: Database = db()): Promise<boolean> {
  return (await tx.user.findFirst({ select: { id: true } })) !== null;
}

export async function createUser({
  actor,
  email,
  role,
  password,
  precondition,
}: NewUser & {
  actor: Actor;
  /** Runs while nobody else can change any user, and throws to refuse. */
  precondition?: (tx: Database) => Promise<void>;
}): Promise<UserView> {
  const hash = await hashPassword(password);
  return withUsersLocked(async (tx) => {
    await precondition?.(tx);
    if (await tx.user.findUnique({ where: { email } })) {
      throw new LineupError("conflict", `There is already a user ${email}.`, "email");
    }
    const id = randomUUID();
    const account = { providerId: "credential", accountId: id, password: hash };
    const user = await tx.user.create({
      data: { id, email, name: email, role, accounts: { create: account } },
      select: VIEW,
    });
    const summary = `Created the ${role} ${email}`;
    await recordAudit(tx, { actor, action: "user.create", subject: email, summary, after: { email, role } });
    return user;
  });
}

/** Disabling a user, or giving them a new password, signs them out everywhere. */
export async function editUser({
  actor,
  id,
  role,
  disabled,
  password,
}: UserEdit & { actor: Actor; id: string }): Promise<UserView> {
  const hash = password === undefined ? undefined : await hashPassword(password);
  return withUsersLocked(async (tx) => {
    const before = await tx.user.findUnique({ where: { id }, select: VIEW });
    if (!before) throw new LineupError("not-found", `There is no user with the id ${id}.`);
    const after = await tx.user.update({ where: { id }, data: { role, disabled }, select: VIEW });
    await keepAnAdmin(tx, before);
    await auditEdit(tx, actor, before, after);

    if (after.disabled) await tx.session.deleteMany({ where: { userId: id } });
    if (hash) await storePassword(tx, { actor, user: after, hash });
    return after;
  });
}

async function keepAnAdmin(tx: Database, edited: UserView): Promise<void> {
  if (edited.role !== "admin" || edited.disabled) return;
  if (await tx.user.findFirst({ where: { role: "admin", disabled: false } })) return;
  throw new LineupError("conflict", `${edited.email} is the last admin. Make another user an admin first.`);
}

async function auditEdit(tx: Database, actor: Actor, before: UserView, after: UserView): Promise<void> {
  const { email } = after;
  if (before.role !== after.role) {
    await recordAudit(tx, {
      actor,
      action: "user.change-role",
      subject: email,
      summary: `Changed the role of ${email} to ${after.role}`,
      before: { role: before.role },
      after: { role: after.role },
    });
  }
  if (before.disabled !== after.disabled) {
    await recordAudit(tx, {
      actor,
      action: after.disabled ? "user.disable" : "user.enable",
      subject: email,
      summary: `${after.disabled ? "Disabled" : "Enabled"} ${email}`,
      before: { disabled: before.disabled },
      after: { disabled: after.disabled },
    });
  }
}

/** "The first user" and "the last admin" are facts about the whole table, so writers take turns. */
function withUsersLocked<Result>(work: (tx: Database) => Promise<Result>): Promise<Result> {
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`LOCK TABLE "User" IN SHARE ROW EXCLUSIVE MODE`;
    return work(tx);
  });
}
