import { db, type Database } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { paths } from "@/lib/paths";
import type { Actor } from "./actor";
import { hashSecretCode, newSecretCode } from "./secret-code";
import { anyUserExists, createUser, type UserView } from "./users";

const IDENTIFIER = "setup";
const LIFETIME_MS = 24 * 3600_000;
const SETUP_LINK: Actor = { kind: "system", id: null, name: "Set-up link", role: "admin" };

/** A link with which to create the first admin, or null once there is a user. */
export async function createSetupLink({ baseUrl }: { baseUrl: string }): Promise<string | null> {
  if (await anyUserExists()) return null;
  const code = newSecretCode();
  await db().verification.create({
    data: {
      identifier: IDENTIFIER,
      value: hashSecretCode(code),
      expiresAt: new Date(Date.now() + LIFETIME_MS),
    },
  });
  return new URL(paths.setup(code), baseUrl).href;
}

/** Why this code cannot create the first admin, or null if it can. */
export async function setupRefusal(code: string, tx: Database = db()): Promise<string | null> {
  if (await anyUserExists(tx)) return "Lineup is already set up, so this link no longer works.";
  const link = await tx.verification.findFirst({
    where: { identifier: IDENTIFIER, value: hashSecretCode(code), expiresAt: { gt: new Date() } },
  });
  return link ? null : "This set-up link is incomplete or more than a day old. Restart Lineup for a new one.";
}

export async function createFirstAdmin({
  code,
  email,
  password,
}: {
  code: string;
  email: string;
  password: string;
}): Promise<UserView> {
  async function checkCode(tx: Database): Promise<void> {
    const refusal = await setupRefusal(code, tx);
    if (refusal) throw new LineupError("forbidden", refusal);
  }
  // Once before the password is hashed, so that a stranger's request costs little, and again under the lock.
  await checkCode(db());
  return createUser({ actor: SETUP_LINK, email, password, role: "admin", precondition: checkCode });
}
