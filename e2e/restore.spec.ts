import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Snapshot } from "@/lib/agent/store/snapshot";
import { freePort, freeUdpPort } from "@/lib/runtime/ports";
import { findRunningServer } from "@/lib/runtime/postgres/running-server";
import { runLineup, RUNNING, spawnLineup } from "@/test/command/lineup";
import { query } from "@/test/postgres";
import { RELEASED, RELEASED_BACKUP } from "@/test/released/backup";
import { channels, people } from "@/test/sample-rows";
import { expectAccessible } from "./harness/accessibility";
import { submitSignIn } from "./harness/accounts";
import { expect, test as base } from "./harness/fixtures";
import { expectRow, rowWith } from "./harness/tables";

/** A console of its own, since a restore needs an empty store. */
const test = base.extend<{ restored: { url: string; databaseUrl: string } }>({
  restored: async ({}, use) => {
    const folder = await mkdtemp(path.join(tmpdir(), "lineup-restore-"));
    const ports = { PORT: await freePort(), LINEUP_TRAP_PORT: await freeUdpPort() };
    const env = { LINEUP_DATA_DIR: folder, LINEUP_SECRET: RELEASED.secret, ...ports };
    expect(await runLineup(["restore", RELEASED_BACKUP], { env })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Restored 2 OLTs, 8 customers[^]*Writes to OLTs are held/),
    });
    const lineup = spawnLineup(["serve", "--only", "web,worker"], { env });
    try {
      await lineup.printed(RUNNING);
      await use({
        url: `http://127.0.0.1:${env.PORT}`,
        databaseUrl: (await findRunningServer(folder))?.url ?? "",
      });
    } finally {
      await lineup.stop();
      await rm(folder, { recursive: true });
    }
  },
});
test.use({ role: null });

test("an admin reviews a restore, keeps what was sold since, and releases the OLT", async ({
  restored,
  page,
  startOlt,
}) => {
  const agent = await startOlt({ channels, customers: people(6), snapshot: RELEASED.north as Snapshot });
  // Since the backup, Kids was sold to one customer. The backup's pending revoke of Film One is not wanted either.
  const [buyer, returned] = [
    { onu: 0, port: 101 },
    { onu: 0, port: 104 },
  ];
  agent.grant(buyer, 4095);

  await page.goto(`${restored.url}/sign-in`);
  await submitSignIn(page, RELEASED.admin);
  await expect(page.getByText("is holding writes to 2 OLTs and 1 scheduled change")).toBeVisible();
  await page.getByRole("link", { name: "Review the restore" }).click();
  const release = page.getByRole("button", { name: "Release north" });
  await expect(release).toBeDisabled();

  await query(restored.databaseUrl, `UPDATE "Olt" SET port = $1, paused = FALSE WHERE name = 'north'`, [
    agent.port,
  ]);
  await expectRow(page, "Held OLTs", { OLT: "north Enforces", "Added since": "2", "Writes waiting": "1" });
  await expectAccessible(page);
  const dialog = page.getByRole("dialog");
  await release.click();
  await expect(dialog.getByText("2 additions have not been adopted")).toBeVisible();
  await dialog.getByRole("button", { name: "Cancel" }).click();

  await page.getByRole("button", { name: "Adopt additions on north" }).click();
  await dialog.getByRole("button", { name: "Adopt", exact: true }).click();
  await expect(dialog.getByText("Nothing was written to north")).toBeVisible();
  await page.keyboard.press("Escape");
  await expectRow(page, "Held OLTs", { OLT: "north Enforces", "Added since": "0" });
  await page.getByRole("button", { name: "Release all without differences" }).click();
  await dialog.getByRole("button", { name: "Release" }).click();
  await expect(rowWith(page, "north")).toBeHidden();

  await page
    .getByRole("table", { name: "Held scheduled changes" })
    .getByRole("button", { name: "Release" })
    .click();
  await dialog.getByRole("button", { name: "Release" }).click();
  await expect(page.getByRole("table", { name: "Held scheduled changes" })).toBeHidden();

  await expect
    .poll(() => query(restored.databaseUrl, `SELECT FROM "Change" WHERE status = 'running'`))
    .toEqual([]);
  expect([agent.keysOf(buyer), agent.keysOf(returned)]).toEqual([[1, 2048, 4095], [1]]);
});
