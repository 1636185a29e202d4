import type { Page } from "@playwright/test";
import { paths } from "@/lib/paths";
import { runTool, withoutTools } from "@/test/agent/net-snmp-tools";
import { expectAccessible } from "./harness/accessibility";
import { uniqueName } from "./harness/accounts";
import { expect, test, type TestOlt } from "./harness/fixtures";
import { expectRow, rowsOf, rowWith } from "./harness/tables";

const [SPORTS, FILMS, FILMS_HD] = ["239.77.0.1", "239.77.0.2", "239.77.0.3"];
const CUSTOMER = { onu: 0, port: 101 };
const withKeys = (...keys: number[]) => ({
  channels: [
    { address: SPORTS, key: 9 },
    { address: FILMS, key: 2048 },
    { address: FILMS_HD, key: 2048 },
  ],
  customers: [{ ...CUSTOMER, keys }],
});
const pageOf = (olt: TestOlt) => paths.customer({ olt: olt.name, ...CUSTOMER });
const channel = (address: string) => expect.stringContaining(address);

/** The first two octets of the customer's first bitmap, by Net-SNMP. */
async function snmpget({ agent }: TestOlt) {
  const { ok, output, errors } = await runTool(
    `snmpget -v2c -c public -Ox ${agent.host}:${agent.port} 1.3.6.1.4.1.18479.1.1.1.2.1.5.0.101`,
  );
  expect(ok, errors).toBe(true);
  return /Hex-STRING: (\w\w \w\w)/.exec(output)?.[1];
}

async function grantFromPicker(page: Page, address: string) {
  await page.getByRole("button", { name: "Grant", exact: true }).click();
  const dialog = page.getByRole("dialog", { name: "Grant channels or packages" });
  await dialog.getByRole("searchbox").fill(address);
  await dialog.getByRole("checkbox").check();
  return dialog;
}

test.use({ role: "operator" });

test("an operator finds a customer, grants a channel that snmpget then shows, and revokes it", async ({
  page,
  addOlt,
  api,
}) => {
  test.skip(withoutTools, "Net-SNMP's snmpget is not installed.");
  const olt = await addOlt(withKeys(1));
  const name = uniqueName("Ana Quill");
  await api.post("/changes?wait=60", { action: "edit-customer", olt: olt.name, ...CUSTOMER, name });
  expect(await snmpget(olt)).toBe("40 00");

  await page.goto("/");
  await expect(page.getByRole("button", { name: "Search" })).toBeEnabled();
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Search customers" }).fill(name);
  await expect(page.getByRole("option", { name, selected: true })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1, name })).toBeVisible();

  const grant = await grantFromPicker(page, SPORTS);
  await expect(grant.getByRole("region", { name: "Preview" })).toContainText(`to ${name}`);
  await expectAccessible(page);
  await grant.getByRole("button", { name: "Grant" }).dblclick();
  await expect(grant.getByRole("status")).toContainText("Confirmed");
  expect(await snmpget(olt)).toBe("40 40");
  await grant.getByRole("button", { name: "Close" }).click();
  await expectRow(page, "Channels", {
    Channel: channel(SPORTS),
    Wanted: "Direct grant",
    Observed: "Open",
    Status: "Can watch",
  });
  await expectAccessible(page);

  await rowWith(page, SPORTS).getByRole("button", { name: "Revoke" }).click();
  const revoke = page.getByRole("dialog", { name: "Revoke channel" });
  await revoke.getByRole("button", { name: "Revoke" }).click();
  await expect(revoke.getByRole("status")).toContainText("Confirmed");
  expect(await snmpget(olt)).toBe("40 00");
  await revoke.getByRole("button", { name: "Close" }).click();
  await expect(page.getByText("No premium channels")).toBeVisible();

  await page.getByRole("link", { name: "History" }).click();
  const changes = (await rowsOf(page, "History")).filter(({ Change }) =>
    /^(Grant|Revoke)/.test(Change ?? ""),
  );
  expect(changes).toMatchObject([
    { Status: "Confirmed", Change: expect.stringMatching(/^Revoke .* by operator-/) },
    { Status: "Confirmed", Change: expect.stringMatching(/^Grant .* by operator-/) },
  ]);
});

test("a refused write shows the OLT's reason, and a repair mends it", async ({ page, addOlt }) => {
  const olt = await addOlt(withKeys());
  olt.agent.refuseWrites([CUSTOMER], "resourceUnavailable");
  await page.goto(pageOf(olt));

  const grant = await grantFromPicker(page, FILMS);
  await expect(grant.getByRole("region", { name: "Preview" })).toContainText("A shared key also opens");
  await grant.getByRole("button", { name: "Grant" }).click();
  await expect(grant.getByRole("alert")).toContainText(`Failed on ${olt.name}`);
  await expect(grant.getByRole("alert")).toContainText("no room or resources left");
  await grant.getByRole("button", { name: "Close" }).click();
  await expectRow(page, "Channels", {
    Channel: channel(FILMS),
    Observed: "Closed",
    Status: "Paid, cannot watch",
  });
  await expectAccessible(page);
  expect(olt.agent.keysOf(CUSTOMER)).toEqual([]);

  olt.agent.refuseWrites([]);
  await page.getByRole("button", { name: "Repair" }).click();
  const repair = page.getByRole("dialog", { name: "Repair customer" });
  await repair.getByRole("button", { name: "Repair" }).click();
  await expect(repair.getByRole("status")).toContainText("Confirmed");
  expect(olt.agent.keysOf(CUSTOMER)).toEqual([2048]);
  await repair.getByRole("button", { name: "Close" }).click();
  await expectRow(page, "Channels", {
    Channel: channel(FILMS_HD),
    Wanted: expect.stringContaining("Shares a key"),
    Status: "Can watch",
  });
});

test("a change that has to wait says why, and the page follows it by itself", async ({
  page,
  addOlt,
  api,
}) => {
  const olt = await addOlt(withKeys());
  await api.post(`/olts/${olt.name}/pause`);
  await page.goto(pageOf(olt));

  const grant = await grantFromPicker(page, SPORTS);
  await grant.getByRole("button", { name: "Grant" }).click();
  await expect(grant.getByRole("status").filter({ hasText: `Pending on ${olt.name}` })).toContainText(
    "paused",
  );
  await grant.getByRole("button", { name: "Close" }).click();
  await expectRow(page, "Channels", { Channel: channel(SPORTS), Status: "Grant pending" });

  await api.post(`/olts/${olt.name}/resume`);
  await expectRow(page, "Channels", { Channel: channel(SPORTS), Status: "Can watch" });
  expect(olt.agent.keysOf(CUSTOMER)).toEqual([9]);
});

test("a viewer sees the key map, and why they cannot grant", async ({ page, addOlt, signInAs }) => {
  const olt = await addOlt(withKeys(9, 300, 4095));
  await signInAs("viewer");
  await page.goto(`${pageOf(olt)}?tab=keys&panel=grant`);

  await expect(page.getByRole("img", { name: "First bitmap: 2 of 2,048 keys set" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Bits with no channel" })).toContainText("300, 4095");
  await expectAccessible(page);

  const grant = page.getByRole("button", { name: "Grant", exact: true });
  await expect(grant).toHaveJSProperty("disabled", false);
  await expect(grant).toBeDisabled();
  await grant.focus();
  await expect(page.getByRole("tooltip")).toContainText("needs the operator role");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("markup in a name stays text", async ({ page, addOlt, api }) => {
  const olt = await addOlt(withKeys());
  const name = `<img src=x onerror="throw 1"> & <b>${uniqueName("50%")}</b>`;
  await api.post("/changes?wait=60", { action: "edit-customer", olt: olt.name, ...CUSTOMER, name });
  await api.post("/changes?wait=60", { action: "grant", channels: [SPORTS], filter: { olt: olt.name } });

  await page.goto(paths.customers({ q: name }));
  await page.getByRole("link", { name, exact: true }).click();
  await expect(page.getByRole("heading", { level: 1, name, exact: true })).toBeVisible();
  await expect(page).toHaveTitle(`${name} · Lineup`);
  await page.getByRole("link", { name: "History" }).click();
  await page.getByRole("link", { name: /^Grant / }).click();
  await expectRow(page, "Targets", { Target: `${name} 0/101` });
});
