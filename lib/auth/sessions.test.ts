import { afterEach, expect, test, vi } from "vitest";
import { listAudit } from "@/lib/audit/list-audit";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { COMMAND_LINE as actor } from "./actor";
import { countAttempt, MAX_ATTEMPTS } from "./password-attempts";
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
  expect(items.map(({ subject }) => subject)).toEqual(["dee@example.net"]);
});

test("a disabled user is signed out and kept out", async () => {
  const { user, email, session } = await signedIn("eve@example.net");

  await editUser({ actor, id: user.id, disabled: true });
  await expect(signIn({ email, password })).rejects.toThrow("This account is disabled.");
  await editUser({ actor, id: user.id, disabled: false });

  expect(await actorOfSession(session)).toBeNull();
});

test("too many tries, also side by side, close an account for five minutes", async () => {
  const email = "fay@example.net";
  await createUser({ actor, email, role: "viewer", password });

  const tries = await Promise.allSettled(Array.from({ length: 2 * MAX_ATTEMPTS }, () => countAttempt(email)));
  expect(tries.filter(({ status }) => status === "fulfilled")).toHaveLength(MAX_ATTEMPTS);
  await expect(signIn({ email, password })).rejects.toThrow("Too many wrong passwords");

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 5 * 60_000 });
  expect(await actorOfSession(await signIn({ email, password }))).toMatchObject({ name: email });
});

test("changing a password needs the old one, ends the sessions, and stores neither", async () => {
  const { user, email, session } = await signedIn("gus@example.net");
  const change = { actor: actorOfUser(user), newPassword: "battery staple" };

  await expect(changeOwnPassword({ ...change, currentPassword: "guess" })).rejects.toMatchObject({
    field: "currentPassword",
  });
  await changeOwnPassword({ ...change, currentPassword: password });

  expect(await actorOfSession(session)).toBeNull();
  await expect(signIn({ email, password })).rejects.toMatchObject({ code: "unauthenticated" });
  expect(await actorOfSession(await signIn({ email, password: change.newPassword }))).not.toBeNull();
  expect(JSON.stringify([await db().account.findMany(), await listAudit({})])).not.toMatch(
    /correct horse|battery staple/,
  );
});
