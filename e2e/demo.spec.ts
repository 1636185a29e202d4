import { submitSignIn } from "./harness/accounts";
import { expect, test } from "./harness/fixtures";

const greeting = () => process.env.E2E_DEMO_GREETING ?? "";

test.describe("the demo's greeting", () => {
  test.use({ role: null });
  test.skip(() => !greeting(), "This run did not start the demo.");

  test("names an account that signs in", async ({ page }) => {
    const [, url = "", email = "", password = ""] =
      /running at (\S+)\s+E-mail +(\S+)\s+Password +(\S+)/.exec(greeting()) ?? [];
    await page.goto(url);
    await submitSignIn(page, { email, password });
    await expect(page.getByRole("link", { name: "Lab" })).toBeVisible();
  });
});
