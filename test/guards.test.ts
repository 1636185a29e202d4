import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { getURLFromRedirectError } from "next/dist/client/components/redirect";
import { isRedirectError } from "next/dist/client/components/redirect-error";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { COMMAND_LINE, ROLES, type Role } from "@/lib/auth/actor";
import { signIn } from "@/lib/auth/sessions";
import { createToken } from "@/lib/auth/tokens";
import { createUser } from "@/lib/auth/users";
import * as client from "@/lib/db/client";
import type { ActionResult } from "@/lib/http/action-result";
import { useDatabase } from "./database";

// Finds every page, layout, route and server action in the source, and calls it as each kind of caller.

type Caller = "anyone" | Role;
const CALLERS: Caller[] = ["anyone", ...ROLES];

/** The least role that each entry point needs. The first match counts. */
const POLICY: [RegExp, Caller][] = [
  [/^app\/\(auth\)\/(sign-in\/page|setup\/page)\.tsx /, "anyone"],
  [/^app\/\(auth\)\/actions\.ts (signIn|signOut|setup)Action$/, "anyone"],
  [/^app\/api\/(health|openapi\.json|v1\/\[\[\.\.\.unknown\]\])\/route\.ts /, "anyone"],
  [/\/(users|tokens)\//, "admin"],
  [/\/olts\/.*(new|edit)\/page\.tsx /, "admin"],
  [/ (default|GET)$/, "viewer"],
  [/\/release\/| release(Olt|Change)Action$/, "admin"],
  [/ (getChange|changePassword)Action$/, "viewer"],
  [/events\/intake\/| (editTrapSettings|setTrapSwitch)Action$/, "admin"],
  [/\/olts\/.*(sync|refresh|repair|customers|channels)/, "operator"],
  [/\/(olts|connection-tests)\//, "admin"],
  [/./, "operator"],
];

const browser = vi.hoisted(() => ({ session: undefined as string | undefined }));
vi.mock("next/headers", () => ({
  headers: () => Promise.resolve(new Headers()),
  cookies: () =>
    Promise.resolve({ get: () => browser.session && { value: browser.session }, set() {}, delete() {} }),
}));

useDatabase();

const credentials = new Map<Caller, { session: string; token: string }>();
beforeAll(async () => {
  for (const role of ROLES) {
    const user = { email: `${role}@example.net`, password: "correct horse" };
    await createUser({ actor: COMMAND_LINE, role, ...user });
    const { token } = await createToken({ actor: COMMAND_LINE, name: role, role });
    credentials.set(role, { session: await signIn(user), token });
  }
});

const root = path.join(import.meta.dirname, "..");
const sources = ["app", "components", "lib"]
  .flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" }).map((file) =>
      path.posix.join(folder, ...file.split(path.sep)),
    ),
  )
  .filter((file) => /\.tsx?$/.test(file) && !file.includes(".test."));
const textOf = (file: string) => readFileSync(path.join(root, file), "utf8");

type EntryPoint = (...args: unknown[]) => unknown;

async function functionsOf(file: string) {
  const exported = Object.entries((await import(path.join(root, file))) as object);
  return exported.filter((entry): entry is [string, EntryPoint] => typeof entry[1] === "function");
}

/** Tries the callers in rising order, and checks that the first one let in is the policy's. */
async function expectGuard(name: string, admits: (caller: Caller) => Promise<boolean>) {
  const needed = POLICY.find(([pattern]) => pattern.test(name))?.[1];
  for (const caller of CALLERS) {
    browser.session = credentials.get(caller)?.session;
    const database = vi.spyOn(client, "db");
    const admitted = await admits(caller);
    const usedDatabase = database.mock.calls.length > 0;
    database.mockRestore();

    expect(admitted, `${name} as ${caller}`).toBe(caller === needed);
    if (admitted) return;
    if (caller === "anyone") expect(usedDatabase, `${name} reads the database before it checks`).toBe(false);
  }
}

function isTurnedAway(error: unknown) {
  return isRedirectError(error) && /^\/(sign-in|no-access)\b/.test(getURLFromRedirectError(error));
}

const NOWHERE = { name: "none", olt: "none", id: "0", onu: "0", port: "1", address: "none" };
const pageProps = () => ({ params: Promise.resolve(NOWHERE), searchParams: Promise.resolve({}) });

describe("pages", () => {
  test.each(sources.filter((file) => /^app\/.*\bpage\.tsx$/.test(file)))("%s", async (file) => {
    const page = new Map(await functionsOf(file)).get("default");
    await expectGuard(`${file} default`, async () => {
      const [outcome] = await Promise.allSettled([page?.(pageProps())]);
      return outcome.status === "fulfilled" || !isTurnedAway(outcome.reason);
    });
  });

  // A client can ask for one segment alone, so the check in the layout above it may never run.
  test.each(sources.filter((file) => /^app\/\(console\).*\/(layout|page)\.tsx$/.test(file)))(
    "%s reads nothing for a stranger",
    async (file) => {
      browser.session = undefined;
      const parts = await functionsOf(file);
      const database = vi.spyOn(client, "db");
      await Promise.allSettled(parts.map(([, part]) => part(pageProps())));
      const calls = database.mock.calls.length;
      database.mockRestore();
      expect(calls).toBe(0);
    },
  );
});

describe("routes", () => {
  test.each(sources.filter((file) => /^app\/(.*\/)?route\.tsx?$/.test(file)))("%s", async (file) => {
    for (const [method, handler] of await functionsOf(file)) {
      await expectGuard(`${file} ${method}`, async (caller) => {
        const token = credentials.get(caller)?.token;
        // The unknown parameter stops an admitted request before it does anything.
        const request = new Request("http://localhost/?unknown=1", {
          method,
          headers: token ? { authorization: `Bearer ${token}` } : {},
          signal: AbortSignal.abort(),
        });
        const [outcome] = await Promise.allSettled([handler(request, pageProps()) as Promise<Response>]);
        if (outcome.status === "rejected") return !isTurnedAway(outcome.reason);
        await outcome.value.body?.cancel();
        return ![401, 403].includes(outcome.value.status);
      });
    }
  });
});

describe("server actions", () => {
  const files = sources.filter((file) => /["']use server["']/.test(textOf(file)));

  test.each(files)("%s", async (file) => {
    expect(textOf(file), "An action inside a component cannot be listed here.").toMatch(/^"use server";/);
    for (const [name, action] of await functionsOf(file)) {
      await expectGuard(`${file} ${name}`, async () => {
        // No schema takes a symbol, so an admitted call stops at validation.
        const result = (await action(Symbol())) as ActionResult<unknown>;
        return result.ok || !["unauthenticated", "forbidden"].includes(result.code);
      });
    }
  });
});
