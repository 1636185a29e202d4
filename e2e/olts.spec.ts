import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expectAccessible } from "./harness/accessibility";
import { uniqueName } from "./harness/accounts";
import { expect, test } from "./harness/fixtures";

const [SPORTS, FILMS] = ["239.77.0.1", "239.77.0.2"];
const [ANA, BEN] = [
  { onu: 0, port: 101 },
  { onu: 0, port: 102 },
];
const POPULATION = {
  // Read in the wrong bit order, key 1 looks like key 6.
  channels: [
    { address: SPORTS, key: 1 },
    { address: FILMS, key: 6 },
  ],
  customers: [{ ...ANA, keys: [1] }, BEN],
};

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const row = (page: Page, text: string) => page.getByRole("row").filter({ hasText: text });
const heading = (page: Page) =>
  page.locator("header").filter({ has: page.getByRole("heading", { level: 1 }) });

async function openTab(page: Page, name: string) {
  const tab = page.getByRole("navigation", { name: "OLT", exact: true }).getByRole("link", { name });
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

async function chooseAction(page: Page, name: string) {
  await button(page, "More actions").click();
  await page.getByRole("menuitem", { name }).click();
}

/** Waits for the form's script, without which typing would be lost. */
async function openForm(page: Page, path: string) {
  await page.goto(path);
  await expect(button(page, "Test connection")).toBeEnabled();
}

test("an OLT is added, synced, edited, paused and removed, and no page holds its secrets", async ({
  page,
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
  const expectNoSecret = async () => {
    const html = await (await page.request.get(page.url())).text();
    expect(html).toContain(name);
    expect(html).not.toContain("hush");
  };

  await test.step("a refused form keeps what was typed", async () => {
    await openForm(page, "/olts/-/new");
    await field(page, "Name").fill(name);
    await field(page, "Host").fill("127.0.0.300");
    await field(page, "Port").fill(String(agent.port));
    await field(page, "Read community").fill("hush-read");
    await field(page, "Write community").fill("hush-write");
    await button(page, "Add OLT").click();
    await expect(field(page, "Host")).toHaveAccessibleDescription(/Enter an IPv4 address/);
    await field(page, "Host").fill(agent.host);
    await button(page, "Test connection").click();
    await expect(page.getByRole("status").filter({ hasText: "zrh answered in" })).toContainText("draft root");
    await expectAccessible(page);
    await button(page, "Add OLT").click();
    await expect(heading(page)).toContainText("In step");
  });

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

  await test.step("removing it leaves an archive", async () => {
    await chooseAction(page, "Remove");
    await expect(page.getByRole("dialog")).toContainText("2 customers");
    await expect(button(page, "Remove OLT")).toBeDisabled();
    await page.getByLabel(`Type ${name} to confirm`).fill(name);
    await button(page, "Remove OLT").click();
    await expect(heading(page)).toContainText("Removed");
    await expect(row(page, "0/101")).toContainText(SPORTS);
    await expectAccessible(page);

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Download JSON").click(),
    ]);
    expect(JSON.parse(await readFile(await download.path(), "utf8"))).toMatchObject({
      olt: { name },
      customers: [
        { ...ANA, channels: [SPORTS] },
        { ...BEN, channels: [] },
      ],
    });
    await page.goto(`/audit?q=${encodeURIComponent(name)}`);
    await expectNoSecret();
    expect(agent.requests.filter(({ type }) => type === "set")).toEqual([]);
  });
});

test("the form's test tells wrong credentials, no MIB and silence apart", async ({ page, startOlt }) => {
  const user = { user: "lineup", authProtocol: "sha256", authPassword: "the right one" } as const;
  const agent = await startOlt({ users: [user], switches: { mib: false } });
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

  agent.setSwitches({ silent: true });
  await form.getByText("Requests", { exact: true }).click();
  await field(page, "Timeout (ms)").fill("50");
  await button(page, "Test connection").click();
  await expect(form.getByRole("alert")).toContainText(/No answer.*firewall/);
});

test("an OLT that falls silent says so and keeps its cache", async ({ page, api, addOlt }) => {
  const { name, agent } = await addOlt(POPULATION);
  await page.goto(`/olts/${name}?tab=channels`);
  agent.setSwitches({ silent: true });
  await api.patch(`/olts/${name}`, { settings: { timeoutMs: 50, retries: 0 } });
  await expect(page.getByRole("alert").filter({ hasText: "Not answering" })).toContainText("did not answer");
  await expect(row(page, SPORTS)).toBeVisible();

  await page.goto(`/olts?state=attention&q=${name}`);
  await expect(row(page, name)).toContainText("Not answering");
  await expectAccessible(page);
});

test("a device without the MIB shows what it does have, to a viewer who can change nothing", async ({
  page,
  addOlt,
  signInAs,
}) => {
  const { name } = await addOlt({ location: "Cabinet 12", switches: { mib: false } });
  await signInAs("viewer");
  await page.goto(`/olts/${name}`);
  await expect(heading(page)).toContainText("Lacks the MIB");
  await expect(page.getByRole("region", { name: "Device" })).toContainText("Cabinet 12");
  // Every button is disabled until the page's script runs.
  await expect(button(page, "More actions")).toBeEnabled();
  await expect(button(page, "Sync now")).toBeDisabled();
  await button(page, "Edit").hover();
  await expect(page.getByRole("tooltip")).toContainText("needs the admin role");
  await openTab(page, "Interfaces");
  await expect(row(page, "Mbit/s").first()).toBeVisible();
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
