import { runTool, withoutTools } from "@/test/agent/net-snmp-tools";
import { expectAccessible } from "../harness/accessibility";
import { uniqueName } from "../harness/accounts";
import { button, confirm, pickToGrant, title } from "../harness/controls";
import { expect, test } from "../harness/fixtures";
import { ANA } from "../harness/lineups";
import { expectRow, rowsOf, rowWith } from "../harness/tables";

const [SPORTS, FILMS, FILMS_HD] = ["239.77.0.1", "239.77.0.2", "239.77.0.3"];
const FIRST_BITMAP = "1.3.6.1.4.1.18479.1.1.1.2.1.5.0.101";

test.use({ role: "operator" });

test("a customer paid for sports and it is black", async ({ page, addOlt, api }) => {
  const { name: olt, agent } = await addOlt({
    channels: [
      { address: SPORTS, key: 9 },
      { address: FILMS, key: 2048 },
      { address: FILMS_HD, key: 2048 },
    ],
    customers: [{ ...ANA, keys: [1, 9] }],
  });
  const surname = uniqueName("50%");
  const name = `Ana <img src=x onerror="throw 1"> & <b>${surname}</b>`;
  await api.post("/changes?wait=60", { action: "edit-customer", olt, ...ANA, name });
  agent.revoke(ANA, 9);
  await api.post(`/olts/${olt}/sync?wait=60`);

  const dialog = page.getByRole("dialog");
  const expectChannel = (address: string, cells: object) =>
    expectRow(page, "Channels", { Channel: expect.stringContaining(address), ...cells });
  /** Net-SNMP, where it is installed, shows the bitmap's first octets too. */
  async function expectOnOlt(keys: number[], octets: string) {
    expect(agent.keysOf(ANA)).toEqual(keys);
    if (withoutTools) return;
    const { output } = await runTool(
      `snmpget -v2c -c public -Ox ${agent.host}:${agent.port} ${FIRST_BITMAP}`,
    );
    expect(output).toContain(`Hex-STRING: ${octets}`);
  }

  await test.step("the operator finds them, sees why and mends it, in three clicks", async () => {
    await expectOnOlt([1], "40 00");
    await page.goto("/");
    await expect(page.getByRole("button", { name: "Search" })).toBeEnabled();
    await page.keyboard.press("Control+k");
    await page.getByRole("combobox", { name: "Search customers" }).fill(surname);
    await expect(page.getByRole("option", { name, selected: true })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("Enter");

    await expect(title(page, name)).toBeVisible();
    await expect(page).toHaveTitle(`${name} · Lineup`);
    await expect(page.getByRole("alert").filter({ hasText: "Paid for but closed" })).toContainText(SPORTS);
    await expectChannel(SPORTS, { Observed: "Closed", Status: "Paid, cannot watch" });
    await expectAccessible(page);
    await button(page, "Repair").click();
    await confirm(page, "Repair");
    await expectOnOlt([1, 9], "40 40");
    await expectChannel(SPORTS, { Wanted: "Direct grant", Observed: "Open", Status: "Can watch" });
  });

  await test.step("a revoke closes it again", async () => {
    await rowWith(page, SPORTS).getByRole("button", { name: "Revoke" }).click();
    await confirm(page, "Revoke");
    await expectOnOlt([1], "40 00");
    await expect(page.getByText("No premium channels")).toBeVisible();
  });

  await test.step("a refused grant shows the OLT's reason, and a repair mends it", async () => {
    agent.refuseWrites([ANA], "resourceUnavailable");
    await pickToGrant(page, FILMS);
    const preview = dialog.getByRole("region", { name: "Preview" });
    await expect(preview).toContainText(`to ${name}`);
    await expect(preview).toContainText("A shared key also opens");
    // Enter ends a search, and must not grant what is ticked so far.
    await dialog.getByRole("searchbox").press("Enter");
    await expectAccessible(page);
    await expect(preview).toBeVisible();
    await button(dialog, "Grant").dblclick();
    await expect(dialog.getByRole("alert")).toContainText(`Failed on ${olt}`);
    await expect(dialog.getByRole("alert")).toContainText("no room or resources left");
    await button(dialog, "Close").click();
    await expectChannel(FILMS, { Observed: "Closed", Status: "Paid, cannot watch" });
    expect(agent.keysOf(ANA)).toEqual([1]);

    agent.refuseWrites([]);
    await button(page, "Repair").click();
    await confirm(page, "Repair");
    expect(agent.keysOf(ANA)).toEqual([1, 2048]);
    await expectChannel(FILMS_HD, { Wanted: expect.stringContaining("Shares a key"), Status: "Can watch" });
  });

  await test.step("a grant that has to wait says why, and the page follows it by itself", async () => {
    await api.post(`/olts/${olt}/pause`);
    await pickToGrant(page, SPORTS);
    await button(dialog, "Grant").click();
    await expect(dialog.getByRole("status").filter({ hasText: `Pending on ${olt}` })).toContainText("paused");
    await button(dialog, "Close").click();
    await expectChannel(SPORTS, { Status: "Grant pending" });
    await api.post(`/olts/${olt}/resume`);
    await expectChannel(SPORTS, { Status: "Can watch" });
    await expectOnOlt([1, 9, 2048], "40 40");
  });

  await test.step("the history has each once, with who did it", async () => {
    await page.getByRole("link", { name: "History" }).click();
    const rows = await rowsOf(page, "History");
    expect(rows.filter(({ Change }) => /^(Grant|Revoke)/.test(Change ?? ""))).toMatchObject([
      { Status: "Confirmed", Change: expect.stringMatching(/^Grant .* by operator-/) },
      { Status: "Failed", Change: expect.stringMatching(/^Grant .* by operator-/) },
      { Status: "Confirmed", Change: expect.stringMatching(/^Revoke .* by operator-/) },
    ]);
    await expectAccessible(page);
    await page.getByRole("link", { name: /^Revoke / }).click();
    await expectRow(page, "Targets", { Target: `${name} 0/101` });
  });
});
