import { isAPIError } from "better-auth/api";
import { parseSetCookieHeader } from "better-auth/cookies";
import { recordAudit } from "@/lib/audit/record-audit";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import type { Actor } from "./actor";
import { auditRefusal } from "./audit-refusal";
import { auth, SESSION_COOKIE } from "./better-auth";
import { networkOf, UNKNOWN_ADDRESS } from "./client-address";
import { countAttempt, uncountAttempt } from "./password-attempts";

/** Returns the session: a signed value for the browser to keep. */
export async function signIn({
  email,
  password,
  address = UNKNOWN_ADDRESS,
}: {
  email: string;
  password: string;
  address?: string;
}): Promise<string> {
  await countAttempt({ email, address });
  const session = await openSession(email, password);
  const user = await db().user.findUnique({ where: { email } });

  if (!user || !session) {
    await auditRefusal({ email, address, reason: user ? "wrong password" : "no such account" });
    throw new LineupError("unauthenticated", "The e-mail address or the password is wrong.");
  }
  if (user.disabled) {
    await db().session.deleteMany({ where: { userId: user.id } });
    await auditRefusal({ email, address, reason: "the account is disabled" });
    throw new LineupError("forbidden", "This account is disabled. An admin can enable it again.");
  }
  await uncountAttempt({ email, address });
  await db().user.update({
    where: { id: user.id },
    data: { lastSignInAt: new Date(), lastSignInFrom: networkOf(address) },
  });
  await auditSession(actorOfUser(user), "sign-in", `Signed in from ${address}`);
  return session;
}

export async function signOut({ session }: { session: string }): Promise<void> {
  const actor = await actorOfSession(session);
  await auth().api.signOut({ headers: headersFor(session) });
  if (actor) await auditSession(actor, "sign-out", "Signed out");
}

/** Reads the user afresh each time, so that a new role or a disabling counts at once. */
export async function actorOfSession(session: string): Promise<Actor | null> {
  const found = await auth().api.getSession({ headers: headersFor(session) });
  const user = found && (await db().user.findUnique({ where: { id: found.user.id, disabled: false } }));
  return user && actorOfUser(user);
}

export function actorOfUser({ id, email, role }: { id: string; email: string; role: Actor["role"] }): Actor {
  return { kind: "user", id, name: email, role };
}

async function openSession(email: string, password: string): Promise<string | undefined> {
  try {
    const { headers } = await auth().api.signInEmail({ body: { email, password }, returnHeaders: true });
    return parseSetCookieHeader(headers.get("set-cookie") ?? "").get(SESSION_COOKIE)?.value;
  } catch (error) {
    if (isAPIError(error) && error.statusCode < 500) return undefined;
    throw error;
  }
}

function headersFor(session: string): Headers {
  return new Headers({ cookie: `${SESSION_COOKIE}=${encodeURIComponent(session)}` });
}

function auditSession(actor: Actor, deed: string, summary: string): Promise<void> {
  return recordAudit(db(), { actor, action: `session.${deed}`, subject: actor.name, summary });
}
