import { beforeEach, describe, expect, test } from "vitest";
import { listAudit } from "@/lib/audit/list-audit";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { COMMAND_LINE as actor } from "./actor";
import { ensureDemoAccount } from "./demo-account";
import { actorOfSession, signIn } from "./sessions";
import { createFirstAdmin, createSetupLink, setupRefusal } from "./setup-link";
import { createUser, editUser, listUsers } from "./users";

useDatabase();
beforeEach(async () => {
  await db().user.deleteMany();
});

const password = "correct horse";
const createAdmin = (email: string) => createUser({ actor, email, role: "admin", password });

test("an address belongs to one user", async () => {
  await createAdmin("ana@example.net");

  await expect(createAdmin("ana@example.net")).rejects.toMatchObject({ code: "conflict", field: "email" });
});

test("the last admin can be neither demoted nor disabled", async () => {
  const { id } = await createAdmin("ana@example.net");

  await expect(editUser({ actor, id, role: "operator" })).rejects.toThrow("is the last admin");
  await expect(editUser({ actor, id, disabled: true })).rejects.toThrow("is the last admin");
  expect(await listUsers()).toMatchObject([{ role: "admin", disabled: false }]);
});

test("of two admins who are demoted at once, one remains", async () => {
  const admins = [await createAdmin("ana@example.net"), await createAdmin("ben@example.net")];

  await Promise.allSettled(admins.map(({ id }) => editUser({ actor, id, role: "viewer" })));

  expect((await listUsers()).map(({ role }) => role).sort()).toEqual(["admin", "viewer"]);
  const { items } = await listAudit({ action: "user.change-role" });
  expect(items).toMatchObject([{ before: { role: "admin" }, after: { role: "viewer" } }]);
});

describe("the set-up link", () => {
  const baseUrl = "http://127.0.0.1:3000";
  const newCode = async () =>
    new URL(String(await createSetupLink({ baseUrl }))).searchParams.get("code") ?? "";

  test("makes one admin, however many use it at once", async () => {
    const code = await newCode();

    await Promise.allSettled(
      ["a", "b", "c", "d"].map((name) => createFirstAdmin({ code, email: `${name}@example.net`, password })),
    );

    expect(await listUsers()).toMatchObject([{ role: "admin" }]);
  });

  test("is dead once there is a user, and no new one is made", async () => {
    const code = await newCode();
    await createUser({ actor, email: "ana@example.net", role: "viewer", password });

    await expect(createFirstAdmin({ code, email: "ben@example.net", password })).rejects.toThrow(
      "already set up",
    );
    expect(await createSetupLink({ baseUrl })).toBeNull();
  });

  test("needs its whole code, in time", async () => {
    const code = await newCode();
    expect(await setupRefusal(code)).toBeNull();
    expect(await setupRefusal(code.slice(1))).toMatch("incomplete");
    expect(await setupRefusal("")).toMatch("incomplete");

    await db().verification.updateMany({ data: { expiresAt: new Date() } });
    expect(await setupRefusal(code)).toMatch("more than a day old");
  });
});

test("the demo's account keeps its session across starts, and is mended if it was changed", async () => {
  const printed = await ensureDemoAccount();
  const session = await signIn(printed);
  expect(await ensureDemoAccount()).toEqual(printed);
  const id = (await actorOfSession(session))?.id ?? "signed out";

  await createAdmin("ana@example.net");
  await editUser({ actor, id, role: "viewer", disabled: true, password });

  expect(await actorOfSession(await signIn(await ensureDemoAccount()))).toMatchObject({ id, role: "admin" });
});
