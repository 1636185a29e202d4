import { randomUUID } from "node:crypto";
import { chromium } from "@playwright/test";
import { findChromium } from "@/e2e/harness/find-chromium";
import type { Lineup } from "./lineup";
import { timed } from "./measure";

/** Gives the milliseconds until the last byte of a page, which must show `text`. */
export type LoadPage = (path: string, text: string) => Promise<number>;

/** Signs in with a browser. Pages are then fetched without one, so that only the server is timed. */
export async function signIn(lineup: Lineup): Promise<LoadPage> {
  const [email, password] = ["bench@example.com", randomUUID()];
  lineup.command(["user", "create", "--email", email, "--role", "operator", "--password-stdin"], password);
  const browser = await chromium.launch({ executablePath: await findChromium() });
  let cookie: string;
  try {
    const page = await browser.newPage();
    await page.goto(`${lineup.url}/sign-in`, { waitUntil: "networkidle" });
    await page.getByLabel("E-mail").fill(email);
    await page.getByLabel("Password").fill(password);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.waitForURL(`${lineup.url}/`);
    cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  } finally {
    await browser.close();
  }

  return (path, text) =>
    timed(async () => {
      const response = await fetch(lineup.url + path, { headers: { cookie }, redirect: "error" });
      if (!(await response.text()).includes(text)) throw new Error(`${path} does not show "${text}".`);
    });
}
