import { paths } from "@/lib/paths";
import { expectAccessible } from "./harness/accessibility";
import { expect, test } from "./harness/fixtures";
import { expectRow, rowsOf } from "./harness/tables";

const SPORTS = "239.78.0.1";
const withCustomers = (count: number) => ({
  channels: [{ address: SPORTS, key: 1 }],
  customers: Array.from({ length: count }, (_, place) => ({
    onu: 0,
    port: 101 + place,
    keys: place === 0 ? [1] : [],
  })),
});

test.use({ role: "viewer" });

test("the list sorts, pages, searches and filters through its URL", async ({ page, addOlt, api }) => {
  const olt = await addOlt(withCustomers(52));
  olt.agent.grant({ onu: 0, port: 120 }, 1);
  await api.post(`/olts/${olt.name}/sync?wait=60`);
  const ports = async () => (await rowsOf(page, "Customers")).map((row) => row["ONU/port"]);

  await page.goto(paths.customers({ olt: olt.name, sort: "port" }));
  await expect(page.getByRole("searchbox", { name: "Search customers" })).toBeEditable();
  await page.getByRole("link", { name: "ONU/port" }).click();
  await expect(page.getByRole("columnheader", { name: "ONU/port" })).toHaveAttribute(
    "aria-sort",
    "descending",
  );
  await page.getByRole("link", { name: "Next" }).click();
  await expect.poll(ports).toEqual(["0/102", "0/101"]);
  await expect(page.getByText("51–52 of 52 customers")).toBeVisible();

  await page.getByRole("combobox", { name: "Drift" }).selectOption("Watching unpaid");
  await expect.poll(ports).toEqual(["0/120"]);
  await page.reload();
  await expectRow(page, "Customers", { "ONU/port": "0/120", Status: "Watching unpaid" });
  await expectAccessible(page);

  await page.getByRole("searchbox", { name: "Search customers" }).fill("133");
  await expect(page.getByText("No customer matches")).toBeVisible();
  await page.getByRole("combobox", { name: "Drift" }).selectOption("With or without");
  await expect.poll(ports).toEqual(["0/133"]);
});

test("a link that is out of date says so", async ({ page, allowConsoleError }) => {
  allowConsoleError(/status of 404/);
  await page.goto(paths.customers({ olt: "gone" }));
  await expect(page.getByRole("status").filter({ hasText: 'There is no OLT named "gone"' })).toBeVisible();
  await page.goto(paths.customer({ olt: "gone", onu: 0, port: 1 }));
  await expect(page.getByRole("heading", { name: "Not found" })).toBeVisible();
});

test("activity shows a bulk change by OLT and by target, with causes", async ({ page, addOlt, api }) => {
  const olt = await addOlt(withCustomers(4));
  olt.agent.refuseWrites([{ onu: 0, port: 103 }]);
  await api.post("/changes?wait=60", { action: "grant", channels: [SPORTS], filter: { olt: olt.name } });

  await page.goto(paths.activity({ olt: olt.name }));
  await expectRow(page, "Changes", { Status: "Partly failed", Result: "2 confirmed, 1 unchanged, 1 failed" });
  await expectAccessible(page);
  await page.getByRole("link", { name: "to 4 customers" }).click();
  await expectRow(page, "Progress by OLT", {
    OLT: olt.name,
    Confirmed: "2",
    Unchanged: "1",
    Failed: "1",
    Pending: "0",
  });
  await expectAccessible(page);

  await page.getByRole("combobox", { name: "Status" }).selectOption("Failed");
  await expect
    .poll(() => rowsOf(page, "Targets"))
    .toMatchObject([
      {
        Target: expect.stringMatching(/0\/103 .*no room or resources left/),
        "Before and after": expect.stringContaining("not granted granted"),
      },
    ]);
});

test("the overview notices by itself that a paying customer was cut off", async ({ page, addOlt, api }) => {
  const olt = await addOlt(withCustomers(1));
  await page.goto("/");
  await expect(page.getByRole("region", { name: "Needs attention" })).toBeVisible();

  olt.agent.customers.remove({ onu: 0, port: 101 });
  await api.post(`/olts/${olt.name}/sync?wait=60`);
  await expect(
    page.getByRole("region", { name: "Needs attention" }).getByRole("link", { name: olt.name }).first(),
  ).toBeVisible();
  await expect(page.getByRole("heading", { name: /cannot watch|Configuration lost/ })).toBeVisible();
  await expectAccessible(page);
});

test("the dark theme outlasts a reload, and fits 768 px", async ({ page }) => {
  await page.setViewportSize({ width: 768, height: 900 });
  await page.goto("/");
  await page.getByRole("button", { name: "Signed in as" }).click();
  await page.getByRole("menuitemradio", { name: "Dark" }).click();
  await page.reload();

  await expect(page.getByRole("region", { name: "Recent activity" })).toBeVisible();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(768);
  await expectAccessible(page);
});
