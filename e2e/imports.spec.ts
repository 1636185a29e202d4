import { expectAccessible } from "./harness/accessibility";
import { downloadRows } from "./harness/controls";
import { expect, test } from "./harness/fixtures";
import { expectRow } from "./harness/tables";

const CUSTOMERS = [101, 102].map((port) => ({ onu: 0, port, keys: [] }));
const CHANNEL = "239.1.0.1";

test("imports a file after a column is corrected and a bad row skipped", async ({ page, addOlt }) => {
  const { name, agent } = await addOlt({ customers: CUSTOMERS, layout: "integrated" });
  const file = `Sold in May\nOLT;ONU;Port;Name;Bought\n${name};0;101;=Zoé;${CHANNEL}\n${name};0;x;Ben;${CHANNEL}\n`;
  await page.goto("/imports/customers");
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose a file" }).click();
  await (
    await choosing
  ).setFiles({ name: "may.csv", mimeType: "text/csv", buffer: Buffer.from(file, "latin1") });

  await expect(page.getByText('This column is left out: "Bought".')).toBeVisible();
  await page.getByRole("combobox", { name: "Bought" }).selectOption("Channels");
  await expect(page.getByText('This column is left out: "Bought".')).toBeHidden();
  await expectRow(page, "Bad rows", { Line: "4", Column: "Port" });
  const apply = page.getByRole("button", { name: "Import 1 row" });
  await expect(apply).toBeDisabled();
  await expectAccessible(page);

  await page.getByRole("checkbox", { name: "Skip 1 bad row" }).check();
  await apply.click();
  await expect(page.getByRole("dialog")).toContainText("Confirmed");
  expect(CUSTOMERS.map((customer) => agent.keysOf(customer))).toEqual([[1], []]);

  await page.goto(`/customers?olt=${name}`);
  await page.getByRole("button", { name: "Export" }).click();
  expect(await downloadRows(page.getByRole("menuitem", { name: "CSV" }))).toEqual([
    expect.stringContaining(`${name},0,101,'=Zoé,`),
    expect.stringContaining(`${name},0,102,,`),
  ]);
});
