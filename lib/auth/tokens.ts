import { recordAudit } from "@/lib/audit/record-audit";
import { db } from "@/lib/db/client";
import type { ApiToken } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import type { Actor, Role } from "./actor";
import type { NewToken } from "./inputs";
import { hashSecretCode, newSecretCode } from "./secret-code";

const MARK = "lineup_";
const LAST_USE_STEP_MS = 60_000;

export interface TokenView {
  id: string;
  name: string;
  role: Role;
  prefix: string;
  status: "active" | "expired" | "revoked";
  createdBy: string;
  createdAt: Date;
  expiresAt: Date | null;
  lastUsedAt: Date | null;
}

/** The answer is the only place where the token itself ever appears. */
export async function createToken({
  actor,
  name,
  role,
  expiresAt,
}: NewToken & { actor: Actor }): Promise<TokenView & { token: string }> {
  const expiry = expiresAt ? new Date(expiresAt) : null;
  if (expiry && expiry <= new Date()) {
    throw new LineupError("invalid", "The expiry is in the past.", "expiresAt");
  }
  const token = MARK + newSecretCode();
  const prefix = token.slice(0, MARK.length + 6);

  return db().$transaction(async (tx) => {
    const row = await tx.apiToken.create({
      data: { name, role, prefix, hash: hashSecretCode(token), expiresAt: expiry, createdBy: actor.name },
    });
    await recordAudit(tx, {
      actor,
      action: "token.create",
      subject: name,
      summary: `Created the ${role} token ${name}`,
      after: { role, prefix, expiresAt: expiry?.toISOString() ?? null },
    });
    return { ...viewOf(row), token };
  });
}

export async function revokeToken({ actor, id }: { actor: Actor; id: string }): Promise<TokenView> {
  return db().$transaction(async (tx) => {
    const before = await tx.apiToken.findUnique({ where: { id } });
    if (!before) throw new LineupError("not-found", `There is no token with the id ${id}.`);

    const revokedAt = new Date();
    const { count } = await tx.apiToken.updateMany({ where: { id, revokedAt: null }, data: { revokedAt } });
    if (count > 0) {
      await recordAudit(tx, {
        actor,
        action: "token.revoke",
        subject: before.name,
        summary: `Revoked the token ${before.name} (${before.prefix}…)`,
        before: { status: statusOf(before) },
        after: { status: "revoked" },
      });
    }
    return viewOf({ ...before, revokedAt });
  });
}

/** Newest first, with the revoked ones last. */
export async function listTokens(): Promise<TokenView[]> {
  const rows = await db().apiToken.findMany({
    orderBy: [{ revokedAt: { sort: "desc", nulls: "first" } }, { id: "desc" }],
  });
  return rows.map(viewOf);
}

export async function actorOfToken(token: string): Promise<Actor> {
  const row = await db().apiToken.findUnique({ where: { hash: hashSecretCode(token) } });
  if (!row) throw new LineupError("unauthenticated", "Lineup does not know this token.");
  const status = statusOf(row);
  if (status !== "active") throw new LineupError("unauthenticated", `This token is ${status}.`);

  // A write for every request would make a busy client's requests queue on this row.
  if (!row.lastUsedAt || Date.now() - row.lastUsedAt.getTime() > LAST_USE_STEP_MS) {
    await db().apiToken.updateMany({ where: { id: row.id }, data: { lastUsedAt: new Date() } });
  }
  return { kind: "token", id: row.id, name: row.name, role: row.role };
}

function statusOf({ revokedAt, expiresAt }: ApiToken): TokenView["status"] {
  if (revokedAt) return "revoked";
  return expiresAt && expiresAt <= new Date() ? "expired" : "active";
}

function viewOf(row: ApiToken): TokenView {
  const { id, name, role, prefix, createdBy, createdAt, expiresAt, lastUsedAt } = row;
  return { id, name, role, prefix, status: statusOf(row), createdBy, createdAt, expiresAt, lastUsedAt };
}
