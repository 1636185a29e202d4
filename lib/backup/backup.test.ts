import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { Client } from "pg";
import { expect, onTestFinished, test } from "vitest";
import { databaseUrl, db } from "@/lib/db/client";
import { migrateDatabase } from "@/lib/db/migrate";
import { backUp, contentsOf, MIGRATIONS, restore, scratchFile, structureOf } from "@/test/backup";
import { createEmptyDatabase, useDatabase } from "@/test/database";
import { change, startOlt } from "@/test/fleet";
import { query } from "@/test/postgres";
import { RELEASED_BACKUP } from "@/test/released/backup";
import { channels, everyone, FILM, people } from "@/test/sample-rows";
import { createBackup } from "./create-backup";
import { openBackup } from "./open-backup";

useDatabase();

const later = (sql: string) => [...MIGRATIONS, { name: "99999999999999_later", sql }];

test("a backup holds every table as of one moment, and only its owner can read it", async () => {
  await startOlt({ channels, customers: people(3) });
  await change({ action: "grant", channels: [FILM], ...everyone });
  await db().customer.updateMany({ data: { name: "tab\t line\n \\. \\N 'Åsa' 北 \u2028" } });
  const before = await contentsOf(databaseUrl());

  // The backup has its snapshot by the time that it waits for this lock, and has copied nothing.
  const writer = new Client(databaseUrl());
  await writer.connect();
  onTestFinished(() => writer.end());
  await writer.query(`BEGIN; LOCK "Package"`);
  const backingUp = backUp();
  await expect
    .poll(() =>
      query(databaseUrl(), `SELECT FROM pg_locks WHERE NOT granted AND relation = '"Package"'::regclass`),
    )
    .toHaveLength(1);
  await writer.query(`UPDATE "Customer" SET name = 'later'; DELETE FROM "ObservedCustomer"; COMMIT`);
  const file = await backingUp;

  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await readdir(path.dirname(file))).toEqual(["backup"]);
  const url = await createEmptyDatabase();
  await restore(file, url);
  const { syncRequestedAt: _asked, restoredAt: _at, restoredFrom: _from, ...olt } = before.Olt[0];
  expect(await contentsOf(url)).toEqual({
    ...before,
    Olt: [expect.objectContaining(olt)],
    AuditEntry: expect.arrayContaining([
      ...before.AuditEntry,
      expect.objectContaining({ action: "backup.restore" }),
    ]),
    sequences: { ...before.sequences, AuditEntry_id_seq: before.sequences.AuditEntry_id_seq + 1 },
  });
  expect(await structureOf(url)).toEqual(await structureOf(databaseUrl()));

  const { manifest, close } = await openBackup(file);
  await close();
  expect([...manifest.tables.map(({ name }) => name), "sequences"].sort()).toEqual(
    Object.keys(before).sort(),
  );
});

test("a backup that fails leaves the one before it, and no other file is replaced", async () => {
  const file = await backUp();
  const earlier = await readFile(file);
  const options = { url: databaseUrl(), file, migrations: MIGRATIONS, release: "1" };

  await expect(createBackup({ ...options, signal: AbortSignal.abort() })).rejects.toThrow(
    "No backup was written",
  );
  expect(await readFile(file)).toEqual(earlier);
  expect(await readdir(path.dirname(file))).toEqual(["backup"]);

  await createBackup(options);
  expect(await readFile(file)).not.toEqual(earlier);
  await writeFile(file, "name,account");
  await expect(createBackup(options)).rejects.toThrow("is not a Lineup backup");
  await expect(createBackup({ ...options, file: `${file}-folder/x` })).rejects.toThrow(
    "no such file or folder",
  );
});

test("a file that is cut short, added to or altered anywhere is refused", async () => {
  const whole = await readFile(RELEASED_BACKUP);
  const file = await scratchFile();
  const refusal = async (bytes: Buffer | string) => {
    await writeFile(file, bytes);
    return openBackup(file).then(
      ({ close }) => close(),
      (error) => error.message,
    );
  };

  const edges = Array.from({ length: 90 }, (_, n) => [n, whole.length - 1 - n]).flat();
  for (const at of [...edges, whole.length >> 1]) {
    expect(await refusal(whole.subarray(0, at))).toMatch(/damaged/);
    expect(await refusal(Buffer.from(whole).fill(whole[at] ^ 0x10, at, at + 1))).toMatch(/damaged/);
  }
  expect(await refusal(Buffer.concat([whole, Buffer.from("\n")]))).toMatch(/damaged/);
  expect(await refusal("Lineup backup, format 2\n")).toMatch(/newer Lineup/);
  await expect(openBackup(path.dirname(file))).rejects.toThrow("is not a file");
  expect(await refusal(whole)).toBeUndefined();
});

test("a restore that fails leaves an empty store, which the next fills, and the one after that is refused", async () => {
  const url = await createEmptyDatabase();
  await query(url, "CREATE TABLE somebody_elses (n int)");
  await expect(restore(RELEASED_BACKUP, url, later("SELECT 1 / 0"))).rejects.toThrow("division by zero");
  expect(Object.values(await contentsOf(url)).filter(Array.isArray)).toEqual([]);

  // As a first start leaves it, and with a fault that stops the rows halfway.
  await migrateDatabase({ url, migrations: MIGRATIONS });
  await query(url, `INSERT INTO "Verification" VALUES ('a', 'setup', 'code', now(), now(), now())`);
  await query(
    url,
    `CREATE FUNCTION spoil() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
       IF to_regclass('"Customer"') IS NOT NULL AND NOT EXISTS (SELECT FROM pg_constraint WHERE conname = 'spoilt')
       THEN ALTER TABLE "Customer" ADD CONSTRAINT spoilt CHECK (port < 103); END IF; END $$;
     CREATE EVENT TRIGGER spoil ON ddl_command_end WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION spoil()`,
  );
  await expect(restore(RELEASED_BACKUP, url)).rejects.toThrow(/^Nothing was restored: .*spoilt/);
  expect(Object.values(await contentsOf(url)).filter(Array.isArray)).toEqual([]);

  await query(url, "DROP EVENT TRIGGER spoil");
  expect(await restore(RELEASED_BACKUP, url)).toMatchObject({ Olt: 2 });
  const filled = await contentsOf(url);
  expect(filled).toHaveProperty("somebody_elses");
  await expect(restore(RELEASED_BACKUP, url)).rejects.toThrow("already has data");
  expect(await contentsOf(url)).toEqual(filled);
});

test("a backup or a store from a newer release is refused untouched", async () => {
  const newer = later(`ALTER TABLE "Olt" ADD COLUMN colour text`);
  const url = await createEmptyDatabase();
  await migrateDatabase({ url, migrations: newer });
  const before = await contentsOf(url);

  await expect(restore(await backUp(url, newer), url)).rejects.toThrow("Restore it with Lineup 9.9.9");
  await expect(restore(RELEASED_BACKUP, url)).rejects.toThrow("Run the newer Lineup");
  await expect(backUp(url)).rejects.toThrow("Run the newer Lineup");
  expect(await contentsOf(url)).toEqual(before);
});
