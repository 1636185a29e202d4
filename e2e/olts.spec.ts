import type { Page } from "@playwright/test";
import { paths } from "@/lib/paths";
import { expectAccessible } from "./harness/accessibility";
import { uniqueName } from "./harness/accounts";
import { button, chooseAction, download, field } from "./harness/controls";
import { expect, test } from "./harness/fixtures";
import { ANA, BEN } from "./harness/lineups";

const [SPORTS, FILMS] = ["239.77.0.1", "239.77.0.2"];
const POPULATION = {
  // Read in the wrong bit order, key 1 looks like key 6.
  channels: [
    { address: SPORTS, key: 1 },
    { address: FILMS, key: 6 },
  ],
  customers: [{ ...ANA, keys: [1] }, BEN],
};

const row = (page: Page, text: string) => page.getByRole("row").filter({ hasText: text });
const heading = (page: Page) =>
  page.locator("header").filter({ has: page.getByRole("heading", { level: 1 }) });

async function openTab(page: Page, name: string) {
  const tab = page.getByRole("navigation", { name: "OLT", exact: true }).getByRole("link", { name });
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

/** Waits for the form's script, without which typing would be lost. */
async function openForm(page: Page, path: string) {
  await page.goto(path);
  await expect(button(page, "Test connection")).toBeEnabled();
}

test("an OLT is synced, edited, paused and removed, and no page holds its secrets", async ({
  page,
  api,
  startOlt,
}) => {
  const name = uniqueName("Zürich Süd");
  const agent = await startOlt({
    ...POPULATION,
    name: "zrh",
    root: "draft",
    readCommunity: "hush-read",
    writeCommunity: "hush-write",
    timedEntries: [
      { entryId: 7, address: FILMS, start: new Date("2099-01-01"), stop: new Date("2099-01-02") },
    ],
    timedLinks: [{ ...BEN, entryId: 7 }],
  });
  const expectNoSecret = async (url = page.url()) => {
    const html = await (await page.request.get(url)).text();
    expect(html).toContain(name);
    expect(html).not.toContain("hush");
  };

  const snmp = { version: "2c", readCommunity: "hush-read", writeCommunity: "hush-write" };
  await api.post("/olts", { name, host: agent.host, port: agent.port, snmp });
  await page.goto(paths.olt(name));
  await expect(heading(page)).toContainText("In step");

  await test.step("a sync finds what was changed on the OLT", async () => {
    agent.revoke(ANA, 1);
    agent.channels.update(FILMS, { vci: 99 });
    await button(page, "Sync now").click();
    await expect(heading(page)).toContainText("Drift");
    await expectAccessible(page);
    await expectNoSecret();
    await page.getByRole("link", { name: "Paid, cannot watch" }).click();
    await expect(row(page, "0/101")).toBeVisible();
    await expect(row(page, "0/102")).toBeHidden();
    await page.goBack();
  });

  await test.step("each tab shows its table", async () => {
    for (const [tab, text, alongside] of [
      ["Channels", FILMS, "OLT has 1/99"],
      ["Timed entries", FILMS, "Upcoming"],
      ["Interfaces", "Port 0/102", "VDSL"],
      ["Connection", "sysUpTime", "Answered"],
    ] as const) {
      await openTab(page, tab);
      await expect(row(page, text).first()).toContainText(alongside);
      await expectAccessible(page);
    }
    await expectNoSecret();
  });

  await test.step("an edit keeps the secrets, but not for a new address", async () => {
    await page.getByRole("link", { name: "Edit" }).click();
    await field(page, "Port").fill("9");
    await expectNoSecret();
    await button(page, "Save").click();
    await expect(field(page, "Read community")).toHaveAccessibleDescription(/type this again/);
    await expectAccessible(page);
    await field(page, "Port").fill(String(agent.port));
    await field(page, "Sync interval (minutes)").fill("45");
    agent.grant(ANA, 1);
    agent.channels.update(FILMS, { vci: 32 });
    await button(page, "Save").click();
    await expect(page.getByRole("region", { name: "Status" })).toContainText("Every 45 minutes");
    await expect(heading(page)).toContainText("In step");
  });

  await test.step("it is paused and resumed", async () => {
    await chooseAction(page, "Pause");
    await page.getByRole("dialog").getByRole("button", { name: "Pause" }).click();
    await expect(button(page, "Sync now")).toBeDisabled();
    await expect(heading(page)).toContainText("Paused");
    await button(page, "Resume").click();
    await expect(heading(page)).toContainText("In step");
  });

  await test.step("fallen silent, it says so and keeps its cache", async () => {
    await openTab(page, "Channels");
    agent.setSwitches({ silent: true });
    await api.patch(`/olts/${encodeURIComponent(name)}`, { settings: { timeoutMs: 50, retries: 0 } });
    await expect(page.getByRole("alert").filter({ hasText: "Not answering" })).toContainText(
      "did not answer",
    );
    await expect(row(page, SPORTS)).toBeVisible();

    await page.goto(paths.olts({ state: "attention", q: name }));
    await expect(row(page, name)).toContainText("Not answering");
    await expectAccessible(page);
    await page.getByRole("link", { name }).click();
  });

  await test.step("removing it leaves an archive", async () => {
    await chooseAction(page, "Remove");
    await expect(page.getByRole("dialog")).toContainText("2 customers");
    await expect(button(page, "Remove OLT")).toBeDisabled();
    await page.getByLabel(`Type ${name} to confirm`).fill(name);
    await button(page, "Remove OLT").click();
    await expect(heading(page)).toContainText("Removed");
    await expect(row(page, "0/101")).toContainText(SPORTS);
    await expectAccessible(page);

    expect(JSON.parse(await download(page.getByRole("link", { name: "Download JSON" })))).toMatchObject({
      olt: { name },
      customers: [
        { ...ANA, channels: [SPORTS] },
        { ...BEN, channels: [] },
      ],
    });
    await page.getByRole("link", { name: "Removed OLTs" }).click();
    await expect(page.getByRole("link", { name })).toBeVisible();
    await expectAccessible(page);
    await expectNoSecret(paths.audit({ q: name }));
    expect(agent.requests.filter(({ type }) => type === "set")).toEqual([]);
  });
});

test("the form's test tells wrong credentials, no MIB and silence apart", async ({ page, startOlt }) => {
  const user = { user: "lineup", authProtocol: "sha256", authPassword: "the right one" } as const;
  const agent = await startOlt({ users: [user], root: "draft", switches: { mib: false } });
  const form = page.getByRole("form", { name: "Add OLT" });
  await openForm(page, "/olts/-/new");
  await field(page, "Host").fill(agent.host);
  await field(page, "Port").fill(String(agent.port));
  await field(page, "SNMP version").selectOption("SNMPv3");
  await field(page, "User").fill(user.user);
  await field(page, "Privacy protocol").selectOption("None");

  await field(page, "Authentication password").fill("a wrong one");
  await button(page, "Test connection").click();
  await expect(form.getByRole("alert")).toContainText(/Wrong credentials.*authentication password/);

  await field(page, "Authentication password").fill(user.authPassword);
  await button(page, "Test connection").click();
  await expect(form.getByRole("status")).toContainText("lacks the MIB");

  agent.setSwitches({ mib: true });
  await button(page, "Test connection").click();
  await expect(form.getByRole("status")).toContainText("draft root");

  agent.setSwitches({ silent: true });
  await form.getByText("Requests", { exact: true }).click();
  await field(page, "Timeout (ms)").fill("50");
  await button(page, "Test connection").click();
  await expect(form.getByRole("alert")).toContainText(/No answer.*firewall/);
});

test("a wrong bit order is corrected, and the OLT adopted again", async ({ page, api, addOlt }) => {
  const { name, agent } = await addOlt({ ...POPULATION, switches: { bitOrder: "lsb" } });
  const wantedForAna = async () => (await api.get(`/olts/${name}/customers/0/101`)).wanted;
  expect(await wantedForAna()).toEqual([FILMS]);
  await api.post("/changes", { action: "grant", channels: [SPORTS], customers: [{ olt: name, ...BEN }] });

  await page.goto(`/olts/${name}`);
  await expect(page.getByRole("alert").filter({ hasText: "Writes held" })).toContainText("low bit first");
  await page.getByRole("link", { name: "Correct the bit order" }).click();
  await expect(button(page, "Save")).toBeEnabled();
  await field(page, "Bit order").selectOption("Low bit first");
  await button(page, "Save").click();
  await button(page, "Adopt again").click();
  await expect(page.getByRole("dialog")).toContainText("replaces the direct grants of its 2 customers");
  await page.getByRole("dialog").getByRole("button", { name: "Adopt again" }).click();

  await expect(heading(page)).toContainText("In step");
  expect(await wantedForAna()).toEqual([SPORTS]);
  expect([agent.keysOf(ANA), agent.keysOf(BEN)]).toEqual([[1], [1]]);
});
