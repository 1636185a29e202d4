import { createHmac } from "node:crypto";
import { db, type Database } from "@/lib/db/client";
import { deriveKey } from "@/lib/db/secrets";
import { LineupError } from "@/lib/errors";
import { auditRefusal } from "./audit-refusal";
import { networkOf } from "./client-address";

export const MAX_ATTEMPTS = { pair: 10, address: 50, account: 100 };
const WINDOW_MS = 5 * 60_000;

type Limit = keyof typeof MAX_ATTEMPTS;
const SCOPES: Record<Limit, string> = {
  pair: "for this account from this address",
  address: "from this address",
  account: "for this account",
};

export interface Attempt {
  email: string;
  /** Of the client. */
  address: string;
}

/**
 * Call it before checking a password, so that tries sent side by side all count. A try that one limit
 * refuses does not count towards the next, so one address alone cannot close an account to the others.
 */
export async function countAttempt(attempt: Attempt): Promise<void> {
  const now = Date.now();
  const keys = keysOf(attempt);
  await db().passwordAttempts.deleteMany({ where: { since: { lte: new Date(now - WINDOW_MS) } } });

  for (const limit of await limitsOn(attempt)) {
    const { count, since } = await db().passwordAttempts.upsert({
      where: { key: keys[limit] },
      create: { key: keys[limit], count: 1, since: new Date(now) },
      update: { count: { increment: 1 } },
    });
    if (count <= MAX_ATTEMPTS[limit]) continue;
    // Only the first, or a flood of tries would be a flood of entries.
    if (count === MAX_ATTEMPTS[limit] + 1) {
      await auditRefusal({ ...attempt, reason: `too many wrong passwords ${SCOPES[limit]}` });
    }
    const minutes = Math.ceil((since.getTime() + WINDOW_MS - now) / 60_000);
    const delay = minutes <= 1 ? "a minute" : `${minutes} minutes`;
    throw new LineupError("forbidden", `Too many wrong passwords ${SCOPES[limit]}. Try again in ${delay}.`);
  }
}

/** Takes back a try whose password was right. Others' wrong ones still count. */
export async function uncountAttempt(attempt: Attempt): Promise<void> {
  const keys = keysOf(attempt);
  await db().passwordAttempts.updateMany({
    where: { key: { in: (await limitsOn(attempt)).map((limit) => keys[limit]) }, count: { gt: 0 } },
    data: { count: { decrement: 1 } },
  });
  await db().passwordAttempts.deleteMany({ where: { key: keys.pair } });
}

/** Opens an account again, to every address. */
export async function forgetAttempts(tx: Database, email: string): Promise<void> {
  await tx.passwordAttempts.deleteMany({ where: { key: { startsWith: accountKey(email) } } });
}

/** Where a user last signed in, tries from elsewhere or at other accounts do not keep them out. */
async function limitsOn({ email, address }: Attempt): Promise<Limit[]> {
  const usual = await db().user.count({ where: { email, lastSignInFrom: networkOf(address) } });
  return usual ? ["pair"] : ["pair", "address", "account"];
}

function keysOf({ email, address }: Attempt): Record<Limit, string> {
  const [account, network] = [accountKey(email), networkOf(address)];
  return { pair: `${account} ${network}`, address: network, account };
}

function accountKey(email: string): string {
  return createHmac("sha256", deriveKey("password attempts")).update(email).digest("hex");
}
