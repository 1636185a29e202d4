import { paths } from "@/lib/paths";
import { expectAccessible } from "./harness/accessibility";
import { button, confirm, downloadRows } from "./harness/controls";
import { expect, test } from "./harness/fixtures";
import { at, oneChannel } from "./harness/lineups";
import { expectRow, rowsOf } from "./harness/tables";

const SPORTS = "239.79.0.1";

test.use({ role: "operator" });

test("the list sorts, pages, searches and filters through its URL", async ({ page, addOlt, api }) => {
  const olt = await addOlt(oneChannel(SPORTS, 52));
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

test("a bulk grant by pasted accounts, then by ticking across pages, its causes and its undo", async ({
  page,
  addOlt,
  api,
}) => {
  const { name: olt, agent } = await addOlt(oneChannel(SPORTS, 52));
  const rows = [101, 102].map((port) => ({ olt, ...at(port), account: `${olt}-${port}` }));
  await api.post("/changes?wait=60", { action: "import-customers", rows });
  const portsWhere = (holds: boolean) =>
    agent.customers.all().flatMap(({ port, keys }) => (keys.has(1) === holds ? [port] : []));

  await page.goto(paths.bulk({ olt, sort: "port", grantChannel: SPORTS, by: "accounts" }));
  await page
    .getByRole("textbox", { name: "Accounts", exact: true })
    .fill(`${olt}-101\n${olt.toUpperCase()}-102\nnobody-9`);
  await button(page, "Find customers").click();
  await expect(page.getByRole("textbox", { name: "Accounts that matched nobody" })).toHaveValue("nobody-9");
  await button(page, "Preview").click();
  await confirm(page, "Grant");
  expect(portsWhere(true)).toEqual([101, 102]);

  await page.getByRole("link", { name: "Filter and tick" }).click();
  await page.getByRole("checkbox", { name: "Tick Port 0/103" }).uncheck();
  await page.getByRole("link", { name: "Next" }).click();
  await page.getByRole("checkbox", { name: "Tick Port 0/152" }).uncheck();
  await expect(page.getByText("All 52 that match, except 2")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Preview").click();
  await expectRow(page, "Forecast by OLT", { OLT: olt, "Will change": "48", "Already so": "2" });
  agent.refuseWrites([at(104)]);
  await button(page.getByRole("dialog"), "Grant").click();
  await page.getByRole("link", { name: "View change" }).click();
  await expectRow(page, "Progress by OLT", {
    OLT: olt,
    Confirmed: "47",
    Unchanged: "2",
    Failed: "1",
    Pending: "0",
  });
  expect(portsWhere(false)).toEqual([103, 104, 152]);

  await page.getByRole("combobox", { name: "Status" }).selectOption("Failed");
  await expect
    .poll(() => rowsOf(page, "Targets"))
    .toMatchObject([
      {
        Target: expect.stringMatching(/0\/104 .*no room or resources left/),
        "Before and after": expect.stringContaining("not granted granted"),
      },
    ]);
  await expectAccessible(page);
  await page.getByRole("combobox", { name: "Status" }).selectOption("");

  const lines = await downloadRows(page.getByRole("link", { name: "Download results" }));
  expect(lines).toHaveLength(50);
  expect(lines[0]).toContain(`${olt},0,101,,,${olt}-101,unchanged`);

  agent.refuseWrites([]);
  await button(page, "Undo").click();
  await confirm(page, "Undo");
  expect(portsWhere(true)).toEqual([101, 102]);

  await page.goto(paths.activity({ olt }));
  await expectRow(page, "Changes", {
    Status: "Partly failed",
    Result: "47 confirmed, 2 unchanged, 1 failed",
  });
  await expectAccessible(page);
});
