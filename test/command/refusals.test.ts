import { once } from "node:events";
import { stat, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { expect, inject, onTestFinished, test } from "vitest";
import { migrateDatabase } from "@/lib/db/migrate";
import { freePort } from "@/lib/runtime/ports";
import { bindSocket } from "@/lib/snmp/listener/bind-socket";
import manifest from "@/package.json";
import { contentsOf, MIGRATIONS } from "@/test/backup";
import { createEmptyDatabase } from "@/test/database";
import { query } from "@/test/postgres";
import { RELEASED_BACKUP } from "@/test/released/backup";
import { freshSettings } from "./instance";
import { runLineup, type Launch } from "./lineup";

/** The one line with which a command refuses. */
async function refusal(args: string[], env: Launch["env"]) {
  const outcome = await runLineup(args, { env: { ...(await freshSettings()), ...env } });
  expect(outcome).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(/^error: .+\n$/) });
  return outcome.stderr;
}

function databaseRefusal(parts: Partial<URL>) {
  const DATABASE_URL = Object.assign(new URL(inject("postgresUrl")), parts).href;
  return refusal(["serve"], { DATABASE_URL, LINEUP_SECRET: "secret" });
}

test("--help names every command, and --version the package's version", async () => {
  const { stdout } = await runLineup(["--help"]);
  for (const name of ["demo", "serve", "agent", "user", "token", "backup", "restore", "LINEUP_DATA_DIR"])
    expect(stdout).toContain(`\n  ${name} `);
  expect((await runLineup(["--version"])).stdout).toBe(`${manifest.version}\n`);
});

test.each(["serve", "demo"])("%s on a taken port", async (command) => {
  const PORT = await freePort();
  const squatter = createServer().listen(PORT, "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");
  expect(await refusal([command], { PORT })).toContain(`Port ${PORT} on 127.0.0.1 is already in use`);
});

test("a bad setting", async () => {
  expect(await refusal(["serve"], { PORT: "http" })).toContain(
    'PORT must be a port from 1 to 65535, not "http"',
  );
});

test("serve on a taken trap port", async () => {
  const squatter = await bindSocket({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => void squatter.close());
  const { port } = squatter.address();
  expect(await refusal(["serve"], { LINEUP_TRAP_PORT: port })).toContain(
    `UDP port ${port} on 127.0.0.1 is already in use`,
  );
});

test("an unknown role", async () => {
  expect(await refusal(["serve", "--only", "web,cron"], {})).toContain("The roles are web, worker, traps");
});

test("a data folder that is a file", async () => {
  const { LINEUP_DATA_DIR } = await freshSettings();
  await writeFile(LINEUP_DATA_DIR, "");
  expect(await refusal(["serve"], { LINEUP_DATA_DIR })).toContain(
    `Cannot keep data in ${LINEUP_DATA_DIR}: it is a file`,
  );
});

test("an unreachable database", async () => {
  const port = String(await freePort());
  const line = await databaseRefusal({ port, password: "hunter2" });
  expect(line).toContain(`127.0.0.1:${port}: nothing listens there`);
  expect(line).not.toContain("hunter2");
});

test("a wrong password for the database", async () => {
  const line = await databaseRefusal({ password: "hunter2" });
  expect(line).toContain("it refused the user name or password");
  expect(line).not.toContain("hunter2");
});

test("a database that could not hold every name", async () => {
  await query(
    inject("postgresUrl"),
    "CREATE DATABASE latin TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C' LOCALE_PROVIDER libc",
  );
  expect(await databaseRefusal({ pathname: "latin" })).toContain(
    "its encoding is LATIN1, and Lineup needs UTF8",
  );
});

test("a database from a newer release, which stays as it is", async () => {
  const url = await createEmptyDatabase();
  await migrateDatabase({
    url,
    migrations: [MIGRATIONS[0], { name: "99999999999999_later", sql: "SELECT" }],
  });
  const before = await contentsOf(url);
  expect(await databaseRefusal({ pathname: new URL(url).pathname })).toContain("Run the newer Lineup");
  expect(await contentsOf(url)).toEqual(before);
});

test("a restore without the secret, and a backup of nothing, neither of which makes a store", async () => {
  const { LINEUP_DATA_DIR } = await freshSettings();
  const [unset, wrong, nothing] = await Promise.all([
    refusal(["restore", RELEASED_BACKUP], { LINEUP_DATA_DIR }),
    refusal(["restore", RELEASED_BACKUP], { LINEUP_DATA_DIR, LINEUP_SECRET: "hunter2" }),
    refusal(["backup", `${LINEUP_DATA_DIR}.backup`], { LINEUP_DATA_DIR }),
  ]);
  expect(unset).toContain("need the LINEUP_SECRET of the Lineup that made it, and none is set");
  expect(wrong).toContain("the one that is set is another");
  expect(nothing).toContain("There is no Lineup data");
  await expect(stat(LINEUP_DATA_DIR)).rejects.toMatchObject({ code: "ENOENT" });
});
