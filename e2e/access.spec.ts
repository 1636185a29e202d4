import type { Page } from "@playwright/test";
import { expectAccessible } from "./harness/accessibility";
import { createAccount, submitSignIn, uniqueName } from "./harness/accounts";
import { openApi } from "./harness/api";
import { expect, test } from "./harness/fixtures";

const heading = (page: Page, name: string) => page.getByRole("heading", { name, level: 1 });

test.describe("signed out", () => {
  test.use({ role: null });

  test("signing in leads back to the page asked for, and a viewer gets no further than their role", async ({
    page,
    api,
  }) => {
    const account = await createAccount(api, "viewer");
    await page.goto("/audit?action=session");

    await submitSignIn(page, { ...account, password: "not the password" });
    await expect(page.getByText("The e-mail address or the password is wrong.")).toBeVisible();
    await expect(page.getByLabel("E-mail")).toHaveValue(account.email);
    await expectAccessible(page);

    await submitSignIn(page, { ...account, email: account.email.toUpperCase() });
    await expect(page).toHaveURL("/audit?action=session");
    await expect(page.getByRole("row", { name: `Refused a sign-in as ${account.email}` })).toBeVisible();

    await page.goto("/users");
    await expect(page.getByRole("main")).toContainText("That page needs the admin role");

    await page.getByRole("button", { name: /^Signed in as/ }).click();
    await page.getByRole("menuitem", { name: "Sign out" }).click();
    await expect(heading(page, "Sign in")).toBeVisible();
    await page.goto("/audit");
    await expect(heading(page, "Sign in")).toBeVisible();
  });

  test("a user changes their password and stays signed in, until they are disabled", async ({
    page,
    api,
  }) => {
    const account = await createAccount(api, "viewer");
    await page.goto("/account");
    await submitSignIn(page, account);

    const change = page.getByRole("button", { name: "Change password" });
    await expect(change).toBeEnabled();
    await page.getByLabel("Current password").fill(account.password);
    await page.getByLabel("New password").fill("battery staple");
    await change.click();
    await expect(page.getByText("Changed your password.").first()).toBeVisible();
    await page.reload();
    await expect(heading(page, "Your account")).toBeVisible();

    const { items } = await api.get("/users?limit=1000");
    const { id } = items.find(({ email }: { email: string }) => email === account.email);
    await api.patch(`/users/${id}`, { disabled: true });
    await page.reload();
    await submitSignIn(page, { ...account, password: "battery staple" });
    await expect(page.getByText("This account is disabled.")).toBeVisible();
  });
});

test("an admin adds a user, changes their role and disables them, and the audit log has it all", async ({
  page,
}) => {
  const email = `${uniqueName("ana")}@example.net`;
  const dialog = page.getByRole("dialog");
  const row = page.getByRole("row", { name: email });
  async function choose(item: string) {
    await row.getByRole("button", { name: "Actions" }).click();
    await page.getByRole("menuitem", { name: item }).click();
  }

  await page.goto("/users");
  await page.getByRole("button", { name: "Add user" }).click();
  await dialog.getByLabel("E-mail").fill(email);
  await dialog.getByLabel("Password").fill("short");
  await dialog.getByRole("button", { name: "Add user" }).click();
  await expect(dialog.getByLabel("Password")).toHaveAccessibleDescription(
    "A password has at least 8 characters.",
  );
  await expectAccessible(page);
  await dialog.getByLabel("Password").fill("correct horse");
  await dialog.getByRole("button", { name: "Add user" }).click();

  await choose("Change role");
  await dialog.getByRole("radio", { name: /^Operator/ }).check();
  await dialog.getByRole("button", { name: "Change role" }).click();
  await expect(row.getByRole("cell", { name: "Operator" })).toBeVisible();

  await choose("Reset password");
  await dialog.getByLabel("New password").fill("battery staple");
  await dialog.getByRole("button", { name: "Reset password" }).click();

  await choose("Disable");
  await dialog.getByRole("button", { name: "Disable" }).click();
  await expect(row.getByRole("cell", { name: "Disabled" })).toBeVisible();

  await page.goto(`/audit?q=${email}`);
  await expect(row).toHaveText([/Disabled/, /Reset the password/, /Changed the role/, /Created the viewer/]);
  await expect(row.nth(2).getByRole("definition")).toHaveText(/viewer.*operator/);
  await expectAccessible(page);
});

test("a token is shown once, works in its role, and stops when revoked", async ({ page }) => {
  const name = uniqueName("Billing");
  const dialog = page.getByRole("dialog");
  const row = page.getByRole("row", { name });

  await page.goto("/tokens");
  await page.getByRole("button", { name: "Create token" }).click();
  await dialog.getByLabel("Name").fill(name);
  await dialog.getByLabel("Expires").selectOption("In 30 days");
  await dialog.getByRole("button", { name: "Create token" }).click();
  const billing = openApi(await dialog.getByRole("textbox", { name: "Token" }).inputValue());
  expect((await billing.send("GET", "/olts")).status).toBe(200);
  expect((await billing.send("GET", "/users")).status).toBe(403);

  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(row).toContainText(/in (29|30) d/);
  expect(await page.content()).not.toContain(billing.token);
  await expectAccessible(page);

  await row.getByRole("button", { name: "Revoke" }).click();
  await dialog.getByRole("button", { name: "Revoke" }).click();
  await expect(row.getByRole("cell", { name: "Revoked" })).toBeVisible();
  expect((await billing.send("GET", "/olts")).status).toBe(401);
});
