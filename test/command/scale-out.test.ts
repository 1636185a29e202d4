import { stat } from "node:fs/promises";
import { expect, test } from "vitest";
import { createEmptyDatabase } from "@/test/database";
import { lacksPostgres15, startPostgres15 } from "@/test/debian-postgres";
import { query } from "@/test/postgres";
import { channels, FILM, first, people, SPORT } from "@/test/sample-rows";
import { denialPdu, openSender, v2c } from "@/test/traps";
import { holdersOf, measured, stallAfter, startPatientOlt } from "./faults";
import { descendantsOf, freshSettings, pidOf, startLineup, stillRunning, TOKEN_CREATE } from "./instance";
import { runLineup } from "./lineup";

/** One more than a worker walks at a time. */
const OLTS = 5;
const CUSTOMERS = 20;
const [FILM_KEY, SPORT_KEY] = [1, 2048];

/** The instances whose workers have a job running, going by the name that each gives Postgres. */
const BUSY = `
  SELECT DISTINCT application_name AS name FROM graphile_worker.jobs
  JOIN pg_locks ON locktype = 'advisory' AND objid = hashtext(locked_by)::oid JOIN pg_stat_activity USING (pid)
  WHERE task_identifier LIKE $1 AND queue_name LIKE $2 ORDER BY 1`;

async function twoInstancesShare(DATABASE_URL: string) {
  const database = new URL(DATABASE_URL).pathname.slice(1);
  await query(DATABASE_URL, `ALTER DATABASE ${database} SET timezone = 'Asia/Tokyo'`);
  const shared = { DATABASE_URL, LINEUP_SECRET: "shared by every instance" };
  async function start(name: string) {
    const env = { ...(await freshSettings()), ...shared, PGAPPNAME: name };
    const lineup = await startLineup(["serve"], { env });
    return { ...lineup, name, env, traps: await openSender(env.LINEUP_TRAP_PORT) };
  }
  // All three find the database empty, and want to migrate it.
  const [one, two, { stdout: token }] = await Promise.all([
    start("one"),
    start("two"),
    runLineup(TOKEN_CREATE, { env: shared }),
  ]);
  type Instance = typeof one;
  const ask = async (via: Instance, route: string, body?: object, headers?: Record<string, string>) =>
    (await via.api(token, route, body, headers)).json();
  const busy = async (task: string, queue = "%") =>
    (await query<{ name: string }>(DATABASE_URL, BUSY, [task, queue])).map(({ name }) => name);

  // Both workers walk.
  let answer = () => {};
  const answering = new Promise<void>((resolve) => (answer = resolve));
  const olts = [];
  for (let n = 0; n < OLTS; n++) {
    const olt = await startPatientOlt(`olt-${n}`, { channels, customers: people(CUSTOMERS) });
    olt.agent.beforeRequest(() => answering);
    olts.push({ ...olt, id: (await ask(n % 2 ? one : two, "/olts", olt.details)).id });
  }
  await expect.poll(() => busy("sync-olt")).toEqual(["one", "two"]);
  answer();
  await expect
    .poll(() => query(DATABASE_URL, `SELECT FROM "Olt" WHERE "lastSyncEndedAt" IS NULL`))
    .toEqual([]);
  expect(await query(DATABASE_URL, `SELECT FROM "Olt" WHERE now() - "cachedAt" < '1 hour'`)).toHaveLength(
    OLTS,
  );

  // Both receivers count into one entry. An inform is acknowledged once it is stored.
  let informs = 0;
  const deny = (via: Instance) =>
    via.traps.send(...people(50).map(() => v2c(denialPdu(first, { inform: true, id: ++informs }), "olt-4")));
  const denials = async (via: Instance) => (await ask(via, "/events?type=ca-failed")).items;
  await expect.poll(async () => (await ask(one, "/events/intake")).receivers).toHaveLength(2);
  await Promise.all([deny(one), deny(two)]);
  await expect.poll(() => denials(one)).toMatchObject([{ olt: "olt-4", count: 100 }]);

  // One request that reaches both web processes makes one change. While its writer is stuck, the other stays out.
  const [{ agent, id: oltId }] = olts;
  const entitle = (action: string, address: string, olt = "olt-0") => ({
    action,
    channels: [address],
    filter: { olt },
  });
  async function stuckWriter() {
    const [name] = await busy("%-olt", `olt:${oltId}`);
    return name === "one" ? [one, two] : [two, one];
  }
  let stall = stallAfter(agent, 1);
  const key = { "idempotency-key": "once" };
  const answers = await Promise.all(
    [one, two].map((via) => ask(via, "/changes", entitle("grant", FILM), key)),
  );
  expect(answers[0].id).toBe(answers[1].id);
  await stall.reached;
  agent.clearRequests();
  const [frozen, other] = await stuckWriter();
  const revoke = await ask(other, "/changes", entitle("revoke", FILM));
  expect(await ask(other, "/changes?wait=50", entitle("grant", FILM, "olt-1"))).toMatchObject({
    status: "confirmed",
  });
  expect(agent.requests).toEqual([]);

  // That worker freezes, and its instance loses every session. When it thaws, the other has revoked what it was granting.
  const worker = pidOf(descendantsOf(frozen.pid), "worker");
  process.kill(worker, "SIGSTOP");
  stall.resume();
  await query(
    DATABASE_URL,
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = $1 AND datname = $2",
    [frozen.name, database],
  );
  await ask(other, `/changes/${answers[0].id}?wait=50`);
  expect(await ask(other, `/changes/${revoke.id}?wait=50`)).toMatchObject({ status: "confirmed" });
  agent.clearRequests();
  process.kill(worker, "SIGCONT");
  await expect.poll(() => frozen.output.stderr).toContain("worker is down");
  await expect.poll(frozen.health).toBe(200);
  expect(agent.requests.filter(({ type }) => type === "set")).toEqual([]);
  expect(holdersOf(agent, FILM_KEY)).toBe(0);

  // A whole instance is killed while it writes, and stays away.
  stall = stallAfter(agent, 1);
  const grant = await ask(one, "/changes", entitle("grant", SPORT));
  await stall.reached;
  const [killed, survivor] = await stuckWriter();
  const processes = descendantsOf(killed.pid);
  for (const pid of [killed.pid, ...processes.map((each) => each.pid)]) process.kill(pid, "SIGKILL");
  stall.resume();
  expect(
    await measured("From a kill to the survivor's confirmation", () =>
      ask(survivor, `/changes/${grant.id}?wait=50`),
    ),
  ).toMatchObject({ status: "confirmed", counts: { confirmed: CUSTOMERS } });
  expect(holdersOf(agent, SPORT_KEY)).toBe(CUSTOMERS);
  await deny(survivor);
  await expect.poll(() => denials(survivor)).toMatchObject([{ count: 150 }]);

  expect(stillRunning(processes)).toEqual([]);
  await expect(stat(survivor.env.LINEUP_DATA_DIR)).rejects.toMatchObject({ code: "ENOENT" });
}

test("two of each role share the embedded kind of Postgres", async () => {
  await twoInstancesShare(await createEmptyDatabase());
}, 240_000);

test.skipIf(lacksPostgres15)(
  "two of each role share Debian's PostgreSQL 15, as an ordinary role",
  async () => {
    await twoInstancesShare(await startPostgres15());
  },
  240_000,
);
