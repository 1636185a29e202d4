import { runTool, withoutTools } from "@/test/agent/net-snmp-tools";
import { awkwardText } from "@/test/awkward-text";
import { createAccount, submitSignIn, uniqueName } from "./harness/accounts";
import { openApi } from "./harness/api";
import { downloadRows } from "./harness/controls";
import { expect, test, V2C } from "./harness/fixtures";
import { startTlsProxy, withoutNginx } from "./harness/tls-proxy";

test.describe("signed out", () => {
  test.use({ role: null, ignoreHTTPSErrors: true });

  test("a page runs only its own scripts, and a client cannot choose its address", async ({
    page,
    api,
    allowConsoleError,
  }) => {
    await page.setExtraHTTPHeaders({ "x-forwarded-for": "192.0.2.1" });
    const headers = (await page.goto("/sign-in"))?.headers() ?? {};
    const policy = headers["content-security-policy"];
    expect(policy).toMatch(
      /^default-src 'self'; script-src 'self' 'nonce-[\w-]+';.* frame-ancestors 'none'$/,
    );
    expect(headers).toMatchObject({ "x-content-type-options": "nosniff", "x-frame-options": "DENY" });
    expect(headers).not.toHaveProperty("strict-transport-security");
    expect((await page.request.get("/sign-in")).headers()["content-security-policy"]).not.toBe(policy);

    const { email } = await createAccount(api, "viewer");
    await submitSignIn(page, { email, password: "not the password" });
    await expect(page.getByText("The e-mail address or the password is wrong.")).toBeVisible();
    const { items } = await api.get(`/audit?action=session.sign-in-failed&q=${email}`);
    expect(items[0].summary).toContain("from 127.0.0.1");

    allowConsoleError(/inline script.*Content Security Policy/);
    const ran = await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
      return "ran" in window;
    });
    expect(ran).toBe(false);
  });

  test("behind a TLS proxy the cookie is secure, and only Lineup's own origin may post", async ({
    page,
    context,
    api,
  }) => {
    test.skip(withoutNginx, "nginx or openssl is not installed.");
    const account = await createAccount(api, "operator");
    const proxy = await startTlsProxy();
    try {
      const answer = await page.goto(`${proxy.url}/account`);
      expect(answer?.headers()["strict-transport-security"]).toBe("max-age=31536000");
      await submitSignIn(page, account);
      await expect(page).toHaveURL(`${proxy.url}/account`);
      expect(await context.cookies()).toMatchObject([{ secure: true, httpOnly: true, sameSite: "Lax" }]);

      const otherOrigin = "https://127.0.0.1:1";
      const upload = async (origin: string) => {
        const data = "address,name\n239.255.0.1,News\n";
        return (
          await page.request.post(`${proxy.url}/api/imports/channels`, { data, headers: { origin } })
        ).status();
      };
      expect([await upload(proxy.url), await upload(otherOrigin)]).toEqual([200, 403]);

      await page.getByRole("button", { name: /^Signed in as/ }).click();
      await page.getByRole("menuitem", { name: "Sign out" }).click();
      await expect(page).toHaveURL(`${proxy.url}/sign-in`);
      expect(await context.cookies()).toEqual([]);
      await page.close();
    } finally {
      await proxy.stop();
    }
  });
});

test("text from an OLT, a trap and a user stays text in pages, and the audit exports what it shows", async ({
  page,
  api,
  addOlt,
}) => {
  async function expectText(source: string) {
    await expect(page.getByRole("main")).toContainText(awkwardText(source));
    await expect(page.locator("[data-awkward]")).toHaveCount(0);
  }
  const { name: olt } = await addOlt({ location: `${awkwardText("OLT")}\n</script>`, customers: 1 });
  await page.goto(`/olts/${olt}`);
  await expectText("OLT");

  if (!withoutTools) {
    const trapCommunity = uniqueName("traps");
    await api.patch(`/olts/${olt}`, { snmp: { ...V2C, trapCommunity } });
    const { port } = (await api.get("/events/intake")).receivers[0];
    const [oid, hex] = ["1.3.6.1.4.1.32473.1", Buffer.from(awkwardText("trap")).toString("hex")];
    await page.goto(`/events?tab=alarms&olt=${olt}`);
    // An inform is repeated until the receiver knows the community.
    await runTool(`snmpinform -v2c -c ${trapCommunity} 127.0.0.1:${port} 1 ${oid} ${oid} x ${hex}`);
    await expectText("trap");
  }

  const { token } = await api.post("/tokens", { name: awkwardText("user"), role: "admin" });
  await openApi(token).post(`/olts/${olt}/pause`);
  await page.goto(`/audit?q=${encodeURIComponent(`${olt} ${awkwardText("user")}`)}`);
  await expectText("user");
  await page.getByRole("combobox", { name: "Done by" }).selectOption("An API token");
  await expect(page).toHaveURL(/actorKind=token/);
  await page.getByLabel("To", { exact: true }).fill("2100-01-31");
  await expect(page.getByRole("link", { name: "Export CSV" })).toHaveAttribute("href", /until=2100-02-01T00/);
  const rows = await downloadRows(page.getByRole("link", { name: "Export CSV" }));
  expect(rows).toEqual([expect.stringMatching(/,token,"'=1\+1 <b.*",olt\.pause,/)]);
  expect(await (await api.send("GET", `/exports/audit?q=${olt}&actorKind=token`)).text()).toContain(
    "olt.pause",
  );
});
