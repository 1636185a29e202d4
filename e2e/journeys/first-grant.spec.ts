import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort, freeUdpPort } from "@/lib/runtime/ports";
import { runTool, withoutTools } from "@/test/agent/net-snmp-tools";
import { runLineup, RUNNING, spawnLineup } from "@/test/command/lineup";
import { expectAccessible } from "../harness/accessibility";
import { submitSignIn } from "../harness/accounts";
import { button, confirm, field, pickToGrant } from "../harness/controls";
import { expect, test as base } from "../harness/fixtures";

/** What the agent's one customer does not hold at first. */
const [CHANNEL, KEY] = ["239.1.0.1", 1];

type Install = { link: string; agentPort: number; env: Record<string, string | number> };

/** A first `lineup serve` and a `lineup agent`, beside the console that the other tests share. */
const test = base.extend<{ install: Install }>({
  install: async ({ page }, use) => {
    const folder = await mkdtemp(path.join(tmpdir(), "lineup-setup-"));
    const env = { LINEUP_DATA_DIR: folder, PORT: await freePort(), LINEUP_TRAP_PORT: await freeUdpPort() };
    const agentPort = await freeUdpPort();
    const serve = spawnLineup(["serve"], { env });
    const agent = spawnLineup(`agent --port ${agentPort} --customers 1 --layout integrated`.split(" "));
    try {
      const [[link]] = await Promise.all([serve.printed(/http:\S+\/setup\S+(?=\n)/), agent.printed(RUNNING)]);
      await use({ link, agentPort, env });
      // An open page would complain of the server going away.
      await page.close();
    } finally {
      await Promise.all([serve.stop(), agent.stop()]);
      await rm(folder, { recursive: true });
    }
  },
});

test.skip(withoutTools, "Net-SNMP's snmpget is not installed.");

test("a new installation gets from its set-up link to a confirmed grant", async ({ page, install }) => {
  const { link, agentPort, env } = install;
  const signedInAs = (email: string) => page.getByRole("button", { name: `Signed in as ${email}` });
  async function holdsKey(key: number) {
    const { output } = await runTool(
      `snmpget -v2c -c public -Oqvx 127.0.0.1:${agentPort} 1.3.6.1.4.1.18479.1.1.1.2.1.5.0.101`,
    );
    return ((Buffer.from(output.replace(/\W/g, ""), "hex")[key >> 3] ?? 0) & (0x80 >> (key % 8))) !== 0;
  }

  await test.step("the link makes the first admin", async () => {
    await page.goto(new URL(link).origin);
    await expect(page.getByText("Lineup has no users yet")).toBeVisible();
    await page.goto(link);
    await page.getByLabel("E-mail").fill("ana@example.net");
    await page.getByLabel("Password").fill("correct horse");
    await expectAccessible(page);
    await button(page, "Create admin").click();
    await expect(signedInAs("ana@example.net")).toBeVisible();
    await expect(page.getByRole("region", { name: "Get started" })).toContainText("lineup agent");
    await expectAccessible(page);
  });

  await test.step("the overview leads to the first OLT, and a refused form keeps what was typed", async () => {
    await page.getByRole("link", { name: "Add an OLT" }).click();
    await field(page, "Name").fill("Zürich Süd");
    await field(page, "Host").fill("127.0.0.300");
    await field(page, "Port").fill(String(agentPort));
    await field(page, "Read community").fill("public");
    await field(page, "Write community").fill("private");
    await button(page, "Add OLT").click();
    await expect(field(page, "Host")).toHaveAccessibleDescription(/Enter an IPv4 address/);
    await field(page, "Host").fill("127.0.0.1");
    await button(page, "Test connection").click();
    await expect(page.getByRole("status").filter({ hasText: "reference-olt answered in" })).toBeVisible();
    await expectAccessible(page);
    await button(page, "Add OLT").click();
    await expect(page.getByRole("main").locator("header").first()).toContainText("In step");
  });

  await test.step("its customer is granted a channel", async () => {
    await page.getByRole("link", { name: "Choose a customer" }).click();
    await page.getByRole("link", { name: "Port 0/101" }).click();
    expect(await holdsKey(KEY)).toBe(false);
    await pickToGrant(page, CHANNEL);
    await confirm(page, "Grant");
    expect(await holdsKey(KEY)).toBe(true);
  });

  await test.step("the link is spent, and the console on the other port is still signed in", async () => {
    expect(await (await page.request.get(link)).text()).toContain("Lineup is already set up");
    expect(await (await page.request.get("/account")).text()).toContain("Signed in as admin-");
  });

  await test.step("a user made on the command line signs in by another name of the host", async () => {
    const ben = { email: "ben@example.net", password: "battery staple" };
    const create = ["user", "create", "--email", ben.email, "--role", "viewer", "--password-stdin"];
    expect(await runLineup(create, { env, input: `${ben.password}\n` })).toMatchObject({ code: 0 });
    await page.goto(`http://lineup.localhost:${env.PORT}/account`);
    await submitSignIn(page, ben);
    await expect(signedInAs(ben.email)).toBeVisible();
  });
});
