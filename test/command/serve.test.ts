import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "vitest";
import { freePort, freeUdpPort } from "@/lib/runtime/ports";
import { query } from "@/test/postgres";
import { RELEASED, RELEASED_BACKUP } from "@/test/released/backup";
import { descendantsOf, freshSettings, pidOf, startLineup, stillRunning, TOKEN_CREATE } from "./instance";
import { runLineup } from "./lineup";

const USER_CREATE = ["user", "create", "--email", "ana@example.net", "--role", "admin", "--password-stdin"];

test("serve starts empty, keeps to itself, stops on Ctrl-C, and has its data after a crash", async () => {
  const env = await freshSettings();
  const first = await startLineup(["serve"], { env });
  await expect.poll(first.health).toBe(200);
  expect(first.output.stdout).toContain(`${first.url}/setup?code=`);

  const token = await runLineup(TOKEN_CREATE, { env });
  expect(token).toEqual({ code: 0, stdout: expect.stringMatching(/^\S+\n$/), stderr: "" });
  expect(await (await first.api(token.stdout, "/olts")).json()).toMatchObject({ total: 0 });

  const inData = (file: string) => path.join(env.LINEUP_DATA_DIR, file);
  for (const file of ["secret", "postgres-password"])
    expect((await stat(inData(file))).mode & 0o777).toBe(0o600);
  const postgresPort = (await readFile(inData("postgres/postmaster.pid"), "utf8")).split("\n")[3];
  await expect(
    query(`postgresql://lineup:wrong@127.0.0.1:${postgresPort}/postgres`, "SELECT"),
  ).rejects.toMatchObject({ code: "28P01" });

  const second = await runLineup(["serve"], { env: { ...env, PORT: await freePort() } });
  expect(second).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Another Lineup (process ${first.pid})`),
  });

  const restore = await runLineup(["restore", RELEASED_BACKUP], {
    env: { ...env, LINEUP_SECRET: RELEASED.secret },
  });
  expect(restore).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Lineup is running on this store"),
  });

  const processes = descendantsOf(first.pid);
  // A terminal signals the whole group.
  process.kill(-first.pid, "SIGINT");
  expect(await first.ended).toMatchObject({ code: 0, stderr: "" });
  expect(stillRunning(processes)).toEqual([]);

  expect(await runLineup(USER_CREATE, { env, input: "correct horse battery\n" })).toMatchObject({ code: 0 });

  // Its watcher dies first, so Postgres outlives the supervisor.
  const killed = await startLineup(["serve", "--only", "traps"], { env });
  const leftovers = descendantsOf(killed.pid);
  process.kill(pidOf(leftovers, "watcher"), "SIGKILL");
  await killed.stop("SIGKILL");
  expect(pidOf(stillRunning(leftovers), "postgres")).toBeGreaterThan(0);

  const next = await startLineup(["serve", "--only", "web"], { env: { ...env, LINEUP_LOG_LEVEL: "info" } });
  expect(stillRunning(leftovers)).toEqual([]);
  expect(await (await next.api(token.stdout, "/users")).json()).toMatchObject({
    items: [{ email: "ana@example.net" }],
  });
  expect(next.output.stdout).not.toContain("/setup");

  const authorization = `Bearer ${token.stdout.trim()}`;
  const traced = (id: string) =>
    fetch(`${next.url}/api/v1/tokens`, {
      method: "POST",
      headers: { authorization, "content-type": "application/json", "x-request-id": id },
      body: JSON.stringify({ name: id, role: "viewer" }),
    }).then(({ headers }) => headers.get("x-request-id"));
  const ids = await Promise.all([traced("order-20417"), traced("not <plain>")]);
  expect(ids).toEqual(["order-20417", expect.stringMatching(/^[\da-f-]{36}$/)]);
  const { items } = await (await next.api(token.stdout, "/audit?q=order-20417")).json();
  expect(items).toMatchObject([{ action: "token.create", requestId: "order-20417" }]);
  await expect
    .poll(() => next.output.stderr)
    .toContain('"requestId":"order-20417","method":"POST","path":"/api/v1/tokens","status":201');
  expect(next.output.stderr).not.toMatch(/q=order|Bearer/);
  const metrics = await fetch(`${next.url}/api/metrics`, { headers: { authorization } });
  expect(await metrics.text()).toContain("lineup_changes_pending 0");
}, 180_000);

test("agent runs a reference OLT until it is stopped", async () => {
  const agent = await startLineup(["agent", "--port", String(await freeUdpPort()), "--customers", "7"], {});
  expect(await agent.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining("7 customers") });
});
