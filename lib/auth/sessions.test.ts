import { afterEach, expect, test, vi } from "vitest";
import { listAudit } from "@/lib/audit/list-audit";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { COMMAND_LINE as actor } from "./actor";
import { countAttempt, MAX_ATTEMPTS, type Attempt } from "./password-attempts";
import { changeOwnPassword } from "./passwords";
import { actorOfSession, actorOfUser, signIn, signOut } from "./sessions";
import { createUser, editUser } from "./users";

useDatabase();
afterEach(() => vi.useRealTimers());

const password = "correct horse";

async function signedIn(email: string) {
  const user = await createUser({ actor, email, role: "operator", password });
  return { user, email, session: await signIn({ email, password }) };
}

test("a session stands for its user, in their present role, until they sign out", async () => {
  const { user, email, session } = await signedIn("ana@example.net");
  expect(await actorOfSession(session)).toEqual({ kind: "user", id: user.id, name: email, role: "operator" });

  await editUser({ actor, id: user.id, role: "viewer" });
  expect(await actorOfSession(session)).toMatchObject({ role: "viewer" });

  await signOut({ session });
  expect(await actorOfSession(session)).toBeNull();
  const { items } = await listAudit({ q: email });
  expect(items.map(({ action }) => action)).toEqual([
    "session.sign-out",
    "user.change-role",
    "session.sign-in",
    "user.create",
  ]);
});

test("what the database holds of a session is not enough to use it", async () => {
  const { user } = await signedIn("ben@example.net");
  const { token } = await db().session.findFirstOrThrow({ where: { userId: user.id } });

  expect(await actorOfSession(token)).toBeNull();
});

test("a session ends after a week without use", async () => {
  const { session } = await signedIn("cy@example.net");
  const day = 24 * 3600_000;
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 6 * day });
  expect(await actorOfSession(session)).not.toBeNull();
  vi.setSystemTime(Date.now() + 6 * day);
  expect(await actorOfSession(session)).not.toBeNull();
  vi.setSystemTime(Date.now() + 8 * day);
  expect(await actorOfSession(session)).toBeNull();
});

test("a wrong password and an unknown address get the same answer", async () => {
  await createUser({ actor, email: "dee@example.net", role: "viewer", password });

  for (const email of ["dee@example.net", "nobody@example.net", "not an address"]) {
    await expect(signIn({ email, password: "wrong" })).rejects.toThrow(
      "The e-mail address or the password is wrong.",
    );
  }
  const { items } = await listAudit({ action: "session.sign-in-failed" });
  expect(items.map(({ subject }) => subject)).toEqual([
    "an unknown user",
    "an unknown user",
    "dee@example.net",
  ]);
  expect(JSON.stringify(items)).not.toMatch(/nobody|not an address/);
});

test("a disabled user is signed out and kept out", async () => {
  const { user, email, session } = await signedIn("eve@example.net");

  await editUser({ actor, id: user.id, disabled: true });
  await expect(signIn({ email, password })).rejects.toThrow("This account is disabled.");
  await editUser({ actor, id: user.id, disabled: false });

  expect(await actorOfSession(session)).toBeNull();
});

/** How many of these tries, sent side by side, get as far as the password. */
async function admitted(count: number, attempt: (n: number) => Attempt) {
  const tries = await Promise.allSettled(Array.from({ length: count }, (_, n) => countAttempt(attempt(n))));
  return tries.filter(({ status }) => status === "fulfilled").length;
}

test("too many tries close an account to their address for five minutes, and to no other", async () => {
  const [email, address] = ["fay@example.net", "192.0.2.1"];
  await createUser({ actor, email, role: "viewer", password });

  expect(await admitted(MAX_ATTEMPTS.account + 1, () => ({ email, address }))).toBe(MAX_ATTEMPTS.pair);
  await signIn({ email, password, address: "192.0.2.2" });
  await expect(signIn({ email, password, address })).rejects.toThrow("Too many wrong passwords");
  expect((await listAudit({ q: email, action: "session" })).items.map(({ summary }) => summary)).toEqual([
    "Signed in from 192.0.2.2",
    `Refused a sign-in as ${email} from ${address}: too many wrong passwords for this account from this address`,
  ]);

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 5 * 60_000 });
  expect(await actorOfSession(await signIn({ email, password, address }))).toMatchObject({ name: email });
});

test("tries at many accounts or from many addresses are limited too, but not where the user last was", async () => {
  const [email, office] = ["flo@example.net", "2001:db8::1"];
  const { id } = await createUser({ actor, email, role: "viewer", password });
  await signIn({ email, password, address: office });

  const fromOffice = (n: number) => ({ email: `${n}@example.net`, address: `2001:db8::${n}` });
  expect(await admitted(MAX_ATTEMPTS.address + 1, fromOffice)).toBe(MAX_ATTEMPTS.address);
  const fromAnywhere = (n: number) => ({ email, address: `198.51.100.${n}` });
  expect(await admitted(MAX_ATTEMPTS.account + 1, fromAnywhere)).toBe(MAX_ATTEMPTS.account);

  const travelling = { email, password, address: "203.0.113.1" };
  await expect(signIn(travelling)).rejects.toThrow("Too many wrong passwords for this account.");
  expect(await actorOfSession(await signIn({ email, password, address: office }))).not.toBeNull();
  await editUser({ actor, id, password });
  expect(await actorOfSession(await signIn(travelling))).not.toBeNull();
});

test("changing a password needs the old one, ends the sessions, and stores neither", async () => {
  const { user, email, session } = await signedIn("gus@example.net");
  const change = { actor: actorOfUser(user), newPassword: "battery staple" };

  await expect(changeOwnPassword({ ...change, currentPassword: "guess" })).rejects.toMatchObject({
    field: "currentPassword",
  });
  await changeOwnPassword({ ...change, currentPassword: password });
  expect((await listAudit({ q: email, limit: 2 })).items).toMatchObject([
    { action: "user.change-password" },
    { action: "user.change-password-failed" },
  ]);

  expect(await actorOfSession(session)).toBeNull();
  await expect(signIn({ email, password })).rejects.toMatchObject({ code: "unauthenticated" });
  expect(await actorOfSession(await signIn({ email, password: change.newPassword }))).not.toBeNull();
  expect(JSON.stringify([await db().account.findMany(), await listAudit({})])).not.toMatch(
    /correct horse|battery staple/,
  );
});
