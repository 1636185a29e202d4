import { randomBytes } from "node:crypto";
import type { Browser, Page } from "@playwright/test";
import type { Api } from "./api";

export type Role = "viewer" | "operator" | "admin";
export type Account = { email: string; password: string };

/** Tests share one console, so what a test creates carries a name that no other has. */
export function uniqueName(prefix: string) {
  return `${prefix}-${randomBytes(3).toString("hex")}`;
}

export async function createAccount(api: Api, role: Role): Promise<Account> {
  const account = { email: `${uniqueName(role)}@example.net`, password: randomBytes(12).toString("hex") };
  await api.post("/users", { ...account, role });
  return account;
}

/** Fills in and sends the sign-in form that the page shows. */
export async function submitSignIn(page: Page, { email, password }: Account) {
  await page.getByLabel("E-mail").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** Makes a user, signs in through the form, and gives the cookies. */
export async function openSession(browser: Browser, api: Api, role: Role) {
  const account = await createAccount(api, role);
  const context = await browser.newContext({ storageState: { cookies: [], origins: [] } });
  const page = await context.newPage();
  await page.goto(`${process.env.E2E_BASE_URL}/sign-in`);
  await submitSignIn(page, account);
  await page.waitForURL(({ pathname }) => pathname !== "/sign-in", { waitUntil: "commit" });
  const cookies = await context.cookies();
  await context.close();
  return { ...account, cookies };
}
