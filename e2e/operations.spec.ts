import { text } from "node:stream/consumers";
import type { Locator, Page } from "@playwright/test";
import { paths } from "@/lib/paths";
import { expectAccessible } from "./harness/accessibility";
import { expect, test } from "./harness/fixtures";
import { expectRow } from "./harness/tables";

const SPORTS = "239.79.0.1";
const at = (port: number) => ({ onu: 0, port });
const withCustomers = (count: number, keys: number[] = []) => ({
  channels: [{ address: SPORTS, key: 1 }],
  customers: Array.from({ length: count }, (_, place) => ({ ...at(101 + place), keys })),
});
const button = (within: Page | Locator, name: string) => within.getByRole("button", { name, exact: true });

/** Submits the open dialog, and closes it once the OLT has confirmed the change. */
async function confirm(page: Page, label: string) {
  const dialog = page.getByRole("dialog");
  await button(dialog, label).click();
  await expect(dialog.getByRole("status").filter({ hasText: "Confirmed" })).toBeVisible();
  await button(dialog, "Close").click();
}

test.use({ role: "operator" });

test("a customer is added, edited, locked, moved and removed", async ({ page, addOlt, api }) => {
  const { name: olt, agent } = await addOlt({
    customers: 1,
    channels: [{ address: SPORTS, key: 1 }],
    sparePorts: 2,
  });
  const [first, second] = [
    { onu: 1_000_001, port: 102 },
    { onu: 1_000_001, port: 103 },
  ];
  const dialog = page.getByRole("dialog");
  async function choose(action: string) {
    await button(page, "More actions").click();
    await page.getByRole("menuitem", { name: action, exact: true }).click();
  }

  await page.goto(paths.customers({ olt }));
  await button(page, "Add customer").click();
  await dialog.getByRole("combobox", { name: "Port" }).fill("vdsl");
  await dialog.getByRole("option", { name: "Free" }).first().click();
  await dialog.getByRole("combobox", { name: "ONU" }).click();
  await dialog.getByRole("option", { name: "Serves the nearest port" }).click();
  await dialog.getByLabel("Name").fill("Ida Marsh");
  await dialog.getByLabel("Bandwidth").fill("900");
  await expect(dialog.getByLabel("Bandwidth")).toHaveAccessibleDescription(/above the line rate/);
  await expectAccessible(page);
  await dialog.getByLabel("Bandwidth").fill("20");
  await button(dialog, "Add customer").click();
  await expect(page.getByRole("heading", { level: 1, name: "Ida Marsh" })).toBeVisible();
  await api.post("/changes?wait=60", { action: "grant", channels: [SPORTS], customers: [{ olt, ...first }] });
  expect(agent.customers.get(first).maxKbps).toBe(20_000);

  await button(page, "Edit").click();
  await dialog.getByLabel("Bandwidth").fill("12.5");
  await dialog.getByLabel("Streams").fill("3");
  await confirm(page, "Save");
  await choose("Lock");
  await confirm(page, "Lock");
  const sold = { maxKbps: 12_500, maxStreams: 3, adminState: "locked" };
  expect(agent.customers.get(first)).toMatchObject(sold);

  await choose("Move");
  await dialog.getByRole("combobox", { name: "ONU" }).fill("1000001");
  await dialog.getByRole("combobox", { name: "Port" }).fill("103");
  await page.keyboard.press("Enter");
  await button(dialog, "Move").click();
  await expect(page).toHaveURL(paths.customer({ olt, ...second }));
  await expect.poll(() => agent.customers.all().map(({ port }) => port)).toEqual([101, 103]);
  await expect.poll(() => agent.customers.get(second)).toMatchObject(sold);
  await expect.poll(() => agent.keysOf(second)).toEqual([1]);

  await page.getByRole("link", { name: "History" }).click();
  await expectRow(page, "History", { "Before and after": expect.stringContaining("20 Mbit/s 12.5 Mbit/s") });
  await choose("Remove");
  await button(dialog, "Remove").click();
  await expect(page.getByRole("heading", { level: 1, name: "Remove Ida Marsh" })).toBeVisible();
  await expect.poll(() => agent.customers.find(second)).toBeUndefined();
});

test("a bulk grant by pasted accounts, then by ticking across pages, and its undo", async ({
  page,
  addOlt,
  api,
}) => {
  const { name: olt, agent } = await addOlt(withCustomers(52));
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

  await page.locator("input[type=file]").setInputFiles({
    name: "offer.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(`Name;Account\nAna;${olt}-102`),
  });
  await expect(page.getByRole("region", { name: "1 customer found" })).toContainText("offer.csv");

  await page.getByRole("link", { name: "Filter and tick" }).click();
  await page.getByRole("checkbox", { name: "Tick Port 0/103" }).uncheck();
  await page.getByRole("link", { name: "Next" }).click();
  await page.getByRole("checkbox", { name: "Tick Port 0/152" }).uncheck();
  await expect(page.getByText("All 52 that match, except 2")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Preview").click();
  await expectRow(page, "Forecast by OLT", { OLT: olt, "Will change": "48", "Already so": "2" });
  await button(page.getByRole("dialog"), "Grant").click();
  await page.getByRole("link", { name: "View change" }).click();
  await expectRow(page, "Progress by OLT", { Confirmed: "48", Unchanged: "2" });
  expect(portsWhere(false)).toEqual([103, 152]);

  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download results" }).click();
  const lines = (await text(await (await downloading).createReadStream())).trim().split("\r\n");
  expect(lines).toHaveLength(51);
  expect(lines[1]).toContain(`${olt},0,101,,,${olt}-101,unchanged`);

  await button(page, "Undo").click();
  await confirm(page, "Undo");
  expect(portsWhere(true)).toEqual([101, 102]);
  await expectRow(page, "Undos and retries", { Change: expect.stringMatching(/^Undo: Grant/) });
});

test("drift is pushed and adopted, and an emptied OLT is rebuilt from the overview", async ({
  page,
  addOlt,
  api,
}) => {
  const { name: olt, agent } = await addOlt(withCustomers(3, [1]));
  const held = () => agent.customers.all().map((customer) => [customer.port, agent.keysOf(customer)]);
  agent.revoke(at(101), 1);
  agent.revoke(at(102), 1);
  await api.post(`/olts/${olt}/sync?wait=60`);

  await page.goto(paths.drift({ olt, kind: "missing" }));
  await page.getByRole("checkbox", { name: "Tick Port 0/101" }).check();
  await expectAccessible(page);
  await button(page, "Push Lineup's").click();
  await confirm(page, "Push");
  const sold = [
    [101, [1]],
    [102, []],
    [103, [1]],
  ];
  expect(held()).toEqual(sold);

  await button(page, "Tick all 1 that match").click();
  await button(page, "Adopt the OLT's").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("1 customer loses channels");
  await confirm(page, "Adopt");
  await expect(page.getByText("No drift of this kind")).toBeVisible();

  agent.wipe();
  agent.restart();
  await api.post(`/olts/${olt}/sync?wait=60`);
  await page.goto("/");
  await button(page, `Rebuild ${olt}`).click();
  await confirm(page, "Rebuild");
  expect(held()).toEqual(sold);
  expect(agent.channels.get(SPORTS).key).toBe(1);
  await expect(button(page, `Rebuild ${olt}`)).toBeHidden();
});

test("the API manages a customer, follows up changes and resolves drift", async ({ addOlt, api }) => {
  let ahead = 0;
  const { name: olt, agent } = await addOlt({
    ...withCustomers(2),
    sparePorts: 2,
    now: () => Date.now() + ahead,
  });
  // A restart shows only against an uptime that had come some way.
  ahead = 600_000;
  const customers = `/olts/${olt}/customers`;
  const sync = () => api.post(`/olts/${olt}/sync?wait=60`);
  const [first = at(0), second = at(0)] = agent.sparePorts();
  const [firstPath, secondPath] = [first, second].map(({ onu, port }) => `${customers}/${onu}/${port}`);

  await api.post(`${customers}?wait=60`, { ...first, name: "Ida", channels: [SPORTS] });
  await api.patch(`${firstPath}?wait=60`, { maxStreams: 2 });
  await api.post(`${firstPath}/move?wait=60`, second);
  expect([agent.customers.get(second).maxStreams, agent.keysOf(second)]).toEqual([2, [1]]);
  expect((await api.send("DELETE", `${firstPath}`)).status).toBe(404);

  const remove = () => api.send("DELETE", `${secondPath}?wait=60`, undefined, { "idempotency-key": olt });
  const { id } = await (await remove()).json();
  expect(agent.customers.find(second)).toBeUndefined();
  expect(await (await remove()).json()).toMatchObject({ id });
  await api.post(`/changes/${id}/undo?wait=60`);
  expect(agent.keysOf(second)).toEqual([1]);

  const grant = { action: "grant", channels: [SPORTS], customers: [{ olt, ...at(101) }] };
  const later = await api.post("/changes?runAt=2099-01-01T00:00:00Z", grant);
  expect(later.status).toBe("scheduled");
  expect((await api.post(`/changes/${later.id}/cancel`)).status).toBe("cancelled");
  agent.refuseWrites([at(101)]);
  const failed = await api.post("/changes?wait=60", grant);
  expect(await (await api.send("GET", `/changes/${failed.id}/results`)).text()).toContain("failed,refused");
  agent.refuseWrites([]);
  await api.post(`/changes/${failed.id}/retry?wait=60`);
  expect(agent.keysOf(at(101))).toEqual([1]);

  agent.revoke(at(101), 1);
  agent.grant(at(102), 1);
  agent.interfaces.update(101, { name: "renamed" });
  agent.restart();
  await sync();
  expect((await api.send("POST", "/drift/adopt", {})).status).toBe(422);
  await api.post("/drift/adopt?wait=60", { rows: [{ olt, ...at(102) }] });
  const push = await api.post("/drift/push", { filter: { olt } });
  expect(await api.post(`${customers}/0/101/confirm-port`)).toEqual({ confirmed: 1 });
  expect((await api.get(`/changes/${push.id}?wait=60`)).status).toBe("confirmed");
  expect([agent.keysOf(at(101)), agent.keysOf(at(102))]).toEqual([[1], [1]]);
});
