import { Client } from "pg";
import { expect, test } from "vitest";
import { findRunningServer } from "@/lib/runtime/postgres/running-server";
import { createEmptyDatabase } from "@/test/database";
import { query } from "@/test/postgres";
import { channels, FILM, people } from "@/test/sample-rows";
import { holdersOf, measured, stallAfter, startPatientOlt } from "./faults";
import { descendantsOf, freshSettings, pidOf, startLineup, stillRunning, TOKEN_CREATE } from "./instance";
import { runLineup } from "./lineup";

const CUSTOMERS = 10_000;
const [FILM_KEY, OTHER_KEY] = [1, 4095];

async function expectBackupToRestore(env: Awaited<ReturnType<typeof freshSettings>>) {
  const file = `${env.LINEUP_DATA_DIR}.backup`;
  const backup = await runLineup(["backup", file], { env });
  expect(backup.stdout).toMatch(/1 OLT, 10,000 customers and 2 changes[^]*LINEUP_SECRET/);
  const elsewhere = { DATABASE_URL: await createEmptyDatabase(), LINEUP_SECRET: "another" };
  const restored = await runLineup(["restore", file, "--new-secret"], { env: elsewhere });
  expect(restored.stdout).toMatch(/10,000 customers and 2 changes[^]*Enter them again/);
}

// One test, because starting Lineup and adopting the OLT cost more than any of the faults.
test("a change to 10,000 customers ends right, and once, whichever process is killed during it", async () => {
  const env = await freshSettings();
  let lineup = await startLineup(["serve"], { env });
  const token = (await runLineup(TOKEN_CREATE, { env })).stdout;
  const { agent, details } = await startPatientOlt("a", {
    channels,
    customers: people(CUSTOMERS, [OTHER_KEY]),
  });
  const ask = async (route: string, body?: object, headers?: Record<string, string>) =>
    (await lineup.api(token, route, body, headers)).json();
  const databaseUrl = async () => (await findRunningServer(env.LINEUP_DATA_DIR))?.url ?? "";
  await ask("/olts", details);
  expect(await ask("/olts/a/sync?wait=120", {})).toMatchObject({ counts: { customers: CUSTOMERS } });

  let changes = 0;
  /** Grants and revokes in turn. Calling it again for the same change repeats its Idempotency-Key. */
  const submit = () =>
    ask(
      "/changes",
      { action: changes % 2 ? "revoke" : "grant", channels: [FILM], filter: { olt: "a" } },
      { "idempotency-key": `change-${changes}` },
    );

  async function during(what: string, fault: (resume: () => void) => Promise<void>) {
    const stall = stallAfter(agent, CUSTOMERS / 2);
    const { id } = await submit();
    await stall.reached;
    expect(holdersOf(agent, FILM_KEY) % CUSTOMERS, "customers halfway").not.toBe(0);
    await fault(stall.resume);
    stall.resume();
    await expect.poll(lineup.health).toBe(200);

    expect(
      await measured(`From ready to confirmed, after ${what}`, () => ask(`/changes/${id}?wait=120`)),
    ).toMatchObject({
      status: "confirmed",
      counts: { total: CUSTOMERS, confirmed: CUSTOMERS },
    });
    expect(await submit()).toMatchObject({ id });
    changes++;
    expect([holdersOf(agent, FILM_KEY), holdersOf(agent, OTHER_KEY)]).toEqual([
      (changes % 2) * CUSTOMERS,
      CUSTOMERS,
    ]);
    const audit = await query(
      await databaseUrl(),
      `SELECT "changeId" FROM "AuditEntry" WHERE action LIKE 'change.%' ORDER BY id`,
    );
    expect([audit.length, audit.at(-1)]).toEqual([changes, { changeId: id }]);
  }

  async function kill(part: Parameters<typeof pidOf>[1]) {
    const logged = lineup.output.stderr.length;
    const pid = pidOf(descendantsOf(lineup.pid), part);
    const doomed = descendantsOf(pid);
    process.kill(pid, "SIGKILL");
    await expect.poll(() => lineup.output.stderr.slice(logged)).toContain(`${part} is down`);
    await expect.poll(() => stillRunning(doomed)).toEqual([]);
  }

  await during("kill -9 of the worker", () => kill("worker"));

  // The web process first dies while it records the change, just short of the audit entry. The caller asks again.
  const blocker = new Client(await databaseUrl());
  await blocker.connect();
  await blocker.query(`BEGIN; LOCK "AuditEntry"`);
  const unanswered = submit().catch(() => "no answer");
  await expect
    .poll(
      async () =>
        (
          await blocker.query(
            `SELECT FROM pg_locks WHERE NOT granted AND relation = '"AuditEntry"'::regclass`,
          )
        ).rowCount,
    )
    .toBe(1);
  await kill("web");
  await blocker.end();
  expect(await unanswered).toBe("no answer");
  await expect.poll(lineup.health).toBe(200);
  await during("kill -9 of the web process, and SIGTERM", async (resume) => {
    await Promise.all([kill("web"), kill("traps")]);
    resume();
    const stall = stallAfter(agent, CUSTOMERS / 4);
    await Promise.all([stall.reached, expectBackupToRestore(env), expect.poll(lineup.health).toBe(200)]);

    const processes = descendantsOf(lineup.pid);
    expect(await measured("From SIGTERM to the end", () => lineup.stop())).toMatchObject({ code: 0 });
    expect(stillRunning(processes)).toEqual([]);
    stall.resume();
    lineup = await startLineup(["serve"], { env });
  });

  await during("kill -9 of Postgres", () => kill("postgres"));

  await during("kill -9 of the supervisor", async () => {
    const processes = descendantsOf(lineup.pid);
    await lineup.stop("SIGKILL");
    await expect.poll(() => stillRunning(processes)).toEqual([]);
    lineup = await startLineup(["serve"], { env });
  });

  expect(await ask("/drift")).toMatchObject({ total: 0 });
  const spent = "SELECT FROM graphile_worker.jobs WHERE attempts >= max_attempts AND locked_by IS NULL";
  await expect.poll(async () => query(await databaseUrl(), spent)).toEqual([]);
}, 480_000);
