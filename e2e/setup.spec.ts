import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort } from "@/lib/runtime/ports";
import { runLineup, spawnLineup } from "@/test/command/lineup";
import { submitSignIn } from "./harness/accounts";
import { expect, test as base } from "./harness/fixtures";

/** A first `lineup serve`, beside the console that the other tests share. */
const test = base.extend<{ serve: { link: string; env: { LINEUP_DATA_DIR: string; PORT: number } } }>({
  serve: async ({ page }, use) => {
    const env = {
      LINEUP_DATA_DIR: await mkdtemp(path.join(tmpdir(), "lineup-setup-")),
      PORT: await freePort(),
    };
    const serve = spawnLineup(["serve", "--only", "web"], { env });
    try {
      const [link] = await serve.printed(/http:\S+\/setup\S+(?=\n)/);
      await use({ link, env });
      // An open page would complain of the server going away.
      await page.close();
    } finally {
      await serve.stop();
      await rm(env.LINEUP_DATA_DIR, { recursive: true });
    }
  },
});

test("a first serve is set up once by its link, and signs in under any host name", async ({
  page,
  serve,
}) => {
  const { link, env } = serve;
  const { origin } = new URL(link);
  const signedInAs = (email: string) => page.getByRole("button", { name: `Signed in as ${email}` });

  await page.goto(origin);
  await expect(page.getByText("Lineup has no users yet")).toBeVisible();

  await page.goto(link);
  await page.getByLabel("E-mail").fill("ana@example.net");
  await page.getByLabel("Password").fill("correct horse");
  await page.getByRole("button", { name: "Create admin" }).click();
  await expect(signedInAs("ana@example.net")).toBeVisible();

  await page.goto(link);
  await expect(page.getByText("Lineup is already set up")).toBeVisible();

  await test.step("the console on the other port is still signed in", async () => {
    await page.goto("/account");
    await expect(signedInAs("admin-")).toBeVisible();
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
