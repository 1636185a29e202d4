import { createHmac } from "node:crypto";
import { db, type Database } from "@/lib/db/client";
import { deriveKey } from "@/lib/db/secrets";
import { LineupError } from "@/lib/errors";

export const MAX_ATTEMPTS = 10;
const WINDOW_MS = 5 * 60_000;

/**
 * Call it before checking a password, so that tries sent side by side all count. The count is by
 * account, not by client address, which any client can forge where no proxy vouches for it.
 */
export async function countAttempt(email: string): Promise<void> {
  const now = Date.now();
  const key = keyOf(email);
  await db().passwordAttempts.deleteMany({ where: { since: { lte: new Date(now - WINDOW_MS) } } });
  const { count, since } = await db().passwordAttempts.upsert({
    where: { key },
    create: { key, count: 1, since: new Date(now) },
    update: { count: { increment: 1 } },
  });
  if (count <= MAX_ATTEMPTS) return;

  const minutes = Math.ceil((since.getTime() + WINDOW_MS - now) / 60_000);
  const delay = minutes <= 1 ? "a minute" : `${minutes} minutes`;
  throw new LineupError("forbidden", `Too many wrong passwords for this account. Try again in ${delay}.`);
}

export async function forgetAttempts(tx: Database, email: string): Promise<void> {
  await tx.passwordAttempts.deleteMany({ where: { key: keyOf(email) } });
}

function keyOf(email: string): string {
  return createHmac("sha256", deriveKey("password attempts")).update(email).digest("base64url");
}
