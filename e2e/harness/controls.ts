import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";

type Within = Page | Locator;

export const button = (within: Within, name: string) => within.getByRole("button", { name, exact: true });
export const field = (within: Within, label: string) => within.getByLabel(label, { exact: true });
export const title = (page: Page, name: string) => page.getByRole("heading", { level: 1, name, exact: true });

/** Submits the open dialog, and closes it once the OLT has confirmed the change. */
export async function confirm(page: Page, label: string) {
  const dialog = page.getByRole("dialog");
  await button(dialog, label).click();
  await expect(dialog.getByRole("status").filter({ hasText: "Confirmed" })).toBeVisible();
  await button(dialog, "Close").click();
}

export async function chooseAction(page: Page, name: string) {
  await button(page, "More actions").click();
  await page.getByRole("menuitem", { name, exact: true }).click();
}

/** By the sidebar, which costs far less than loading a page. */
export async function goTo(page: Page, name: string) {
  await page.getByRole("navigation", { name: "Main" }).getByRole("link", { name, exact: true }).click();
  await expect(title(page, name)).toBeVisible();
}

/** Ticks a channel or package in the dialog that Grant opens on a customer's page. */
export async function pickToGrant(page: Page, search: string) {
  await button(page, "Grant").first().click();
  const dialog = page.getByRole("dialog", { name: "Grant channels or packages" });
  await dialog.getByRole("searchbox").fill(search);
  await dialog.getByRole("checkbox").check();
  return dialog;
}

/** The text of the file that a click on this control downloads. */
export async function download(control: Locator) {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return readFile(await file.path(), "utf8");
}

/** The lines of a downloaded CSV file, after its heading. */
export async function downloadRows(control: Locator) {
  return (await download(control)).trim().split("\r\n").slice(1);
}
