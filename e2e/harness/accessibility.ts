import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Fails on any axe violation in the page as it stands, naming the rule and the elements. */
export async function expectAccessible(page: Page) {
  // The title streams in after the page, and contrast measured in the middle of a fade is wrong.
  await expect(page).toHaveTitle(/./);
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) =>
          playState !== "running" || effect?.getComputedTiming().endTime === Infinity,
      ),
  );
  // Legacy mode skips a second page for each scan. It cannot see into foreign frames, and Lineup has none.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  expect(violations.map(({ id, help, nodes }) => ({ id, help, at: nodes.map(({ html }) => html) }))).toEqual(
    [],
  );
}
