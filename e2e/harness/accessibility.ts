import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";
import type Axe from "axe-core";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Fails on any axe violation in the page as it stands, naming the rule and the elements. */
export async function expectAccessible(page: Page) {
  // The title streams in after the page, and can blink during a live update. So it is awaited, and axe leaves it out.
  await expect(page).toHaveTitle(/./);
  // Links within the console keep the document, and axe with it.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  const violations = await page.evaluate(async () => {
    const { axe } = window as unknown as { axe: typeof Axe };
    const results = await axe.run({
      resultTypes: ["violations"],
      preload: false,
      rules: { "document-title": { enabled: false } },
    });
    return results.violations.map(({ id, help, nodes }) => ({ id, help, at: nodes.map(({ html }) => html) }));
  });
  expect(violations).toEqual([]);
}
