import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "vitest";
import { freePort } from "@/lib/runtime/ports";
import { createEmptyDatabase } from "@/test/database";
import { query } from "@/test/postgres";
import { descendantsOf, freshSettings, pidOf, startLineup, stillRunning } from "./instance";
import { runLineup } from "./lineup";

const TOKEN_CREATE = ["token", "create", "--name", "billing", "--role", "admin"];
const USER_CREATE = ["user", "create", "--email", "ana@example.net", "--role", "admin", "--password-stdin"];

test("serve starts empty, keeps to itself, stops on Ctrl-C, and has its data the next time", async () => {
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

  const processes = descendantsOf(first.pid);
  // A terminal signals the whole group.
  process.kill(-first.pid, "SIGINT");
  expect(await first.ended).toMatchObject({ code: 0, stderr: "" });
  expect(stillRunning(processes)).toEqual([]);

  expect(await runLineup(USER_CREATE, { env, input: "correct horse battery\n" })).toMatchObject({ code: 0 });
  const next = await startLineup(["serve"], { env });
  expect(await (await next.api(token.stdout, "/users")).json()).toMatchObject({
    items: [{ email: "ana@example.net" }],
  });
  expect(next.output.stdout).not.toContain("/setup");
}, 180_000);

test("what is killed comes back, and killing the supervisor leaves nothing that blocks the next start", async () => {
  const env = await freshSettings();
  const first = await startLineup(["serve"], { env });
  const token = (await runLineup(TOKEN_CREATE, { env })).stdout;

  for (const part of ["web", "worker", "postgres"] as const) {
    process.kill(pidOf(descendantsOf(first.pid), part), "SIGKILL");
    await expect.poll(() => first.output.stderr).toContain(`${part} is down`);
    await expect.poll(first.health).toBe(200);
  }

  const processes = descendantsOf(first.pid);
  await first.stop("SIGKILL");
  await expect.poll(() => stillRunning(processes)).toEqual([]);

  // This time its watcher dies first, so Postgres outlives the supervisor.
  const second = await startLineup(["serve", "--only", "worker"], { env });
  const leftovers = descendantsOf(second.pid);
  process.kill(pidOf(leftovers, "watcher"), "SIGKILL");
  await second.stop("SIGKILL");
  expect(pidOf(stillRunning(leftovers), "postgres")).toBeGreaterThan(0);

  const third = await startLineup(["serve", "--only", "web"], { env });
  expect(stillRunning(leftovers)).toEqual([]);
  expect((await third.api(token, "/olts")).status).toBe(200);
}, 180_000);

test("roles started apart share a DATABASE_URL, whatever its time zone", async () => {
  const DATABASE_URL = await createEmptyDatabase();
  await query(
    DATABASE_URL,
    `ALTER DATABASE ${new URL(DATABASE_URL).pathname.slice(1)} SET timezone = 'Asia/Tokyo'`,
  );
  const env = { ...(await freshSettings()), DATABASE_URL, LINEUP_SECRET: "shared by every role" };
  const [web, , token] = await Promise.all([
    startLineup(["serve", "--only", "web,traps"], { env }),
    startLineup(["serve", "--only", "worker"], { env }),
    runLineup(TOKEN_CREATE, { env }),
  ]);
  await expect.poll(web.health).toBe(200);
  expect(web.output.stdout).toContain(`It receives traps on 127.0.0.1:${env.LINEUP_TRAP_PORT}`);

  const agentPort = await freePort();
  await startLineup(["agent", "--port", String(agentPort), "--customers", "7"], {});
  const snmp = { version: "2c", readCommunity: "public" };
  await web.api(token.stdout, "/olts", { name: "a", host: "127.0.0.1", port: agentPort, snmp });
  expect(await (await web.api(token.stdout, "/olts/a/sync?wait=50", {})).json()).toMatchObject({
    counts: { customers: 7 },
  });

  expect(await query(DATABASE_URL, `SELECT now() - "cachedAt" < '1 hour' AS recent FROM "Olt"`)).toEqual([
    { recent: true },
  ]);
  await expect(stat(env.LINEUP_DATA_DIR)).rejects.toMatchObject({ code: "ENOENT" });
});
