import { readFile } from "node:fs/promises";
import { expectAccessible } from "./harness/accessibility";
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
  const downloading = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "CSV" }).click();
  const lines = (await readFile(await (await downloading).path(), "utf8")).trim().split("\r\n");
  expect(lines.slice(1)).toEqual([
    expect.stringContaining(`${name},0,101,'=Zoé,`),
    expect.stringContaining(`${name},0,102,,`),
  ]);
});

test("takes a file's bytes through the API, and an upload only from its own pages", async ({
  page,
  api,
  addOlt,
  baseURL,
}) => {
  const { name, agent } = await addOlt({ customers: CUSTOMERS, layout: "integrated" });
  const file = `olt,onu,port,name,account,channels\n${name},0,101,Ada,007,${CHANNEL}\n${name},0,102,,,Nothing\n`;
  const post = (query: string) =>
    page.request.post(`/api/v1/imports/customers${query}`, {
      data: Buffer.from(file),
      headers: {
        authorization: `Bearer ${api.token}`,
        "content-type": "application/json",
        "idempotency-key": name,
      },
    });

  const refused = await post("");
  expect(refused.status()).toBe(422);
  expect(await refused.json()).toMatchObject({
    detail: expect.stringContaining("line 3, column channels"),
    file: { problems: [{ line: 3, column: "channels" }] },
  });
  expect(await (await post("?skipBadRows=true&dryRun=true")).json()).toMatchObject({ status: "planned" });
  const upload = await page.request.post("/api/imports/channels", {
    // Past the size at which Next would cut a body short, with the row at its end.
    data: Buffer.from(`#EXTM3U\n#${"x".repeat(11_000_000)}\nudp://@${CHANNEL}`),
    headers: { origin: baseURL ?? "" },
  });
  expect(await upload.json()).toMatchObject({ file: { rows: 1, badRows: 0 } });
  const foreign = await page.request.post("/api/imports/customers?skipBadRows=true&apply=1", {
    data: file,
    headers: { origin: "http://127.0.0.1:1" },
  });
  expect(foreign.status()).toBe(403);
  expect(agent.keysOf({ onu: 0, port: 101 })).toEqual([]);

  const change = await (await post("?skipBadRows=true&wait=30")).json();
  expect(change).toMatchObject({ status: "confirmed", counts: { total: 1, confirmed: 1 } });
  expect(agent.keysOf({ onu: 0, port: 101 })).toEqual([1]);
  expect(await (await post("?skipBadRows=true")).json()).toMatchObject({ id: change.id });
});
