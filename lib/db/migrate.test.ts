import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { createEmptyDatabase } from "@/test/database";
import { query } from "@/test/postgres";
import { migrateDatabase } from "./migrate";

const first = { name: "1_notes", sql: "CREATE TABLE note (text text); INSERT INTO note VALUES ('a;b');" };
const second = { name: "2_more", sql: "INSERT INTO note VALUES ('c');" };

test("several starts at once apply each migration once, and a later start adds only the new one", async () => {
  const url = await createEmptyDatabase();
  await Promise.all([1, 2, 3].map(() => migrateDatabase({ url, migrations: [first] })));
  await migrateDatabase({ url, migrations: [first, second] });

  expect(await query(url, "SELECT text FROM note ORDER BY 1")).toEqual([{ text: "a;b" }, { text: "c" }]);
  expect(await query(url, "SELECT migration_name, checksum FROM _prisma_migrations ORDER BY 1")).toEqual(
    [first, second].map(({ name, sql }) => ({
      migration_name: name,
      checksum: createHash("sha256").update(sql).digest("hex"),
    })),
  );
  expect(await query(url, "SELECT FROM graphile_worker.jobs")).toEqual([]);
});

test("a migration that fails halfway leaves nothing behind", async () => {
  const url = await createEmptyDatabase();
  const broken = { name: "2_broken", sql: "INSERT INTO note VALUES ('c'); SELECT 1 / 0;" };

  await expect(migrateDatabase({ url, migrations: [first, broken] })).rejects.toThrow(
    /2_broken failed.*division by zero/,
  );
  expect(await query(url, "SELECT text FROM note")).toEqual([{ text: "a;b" }]);
  expect(await query(url, "SELECT migration_name FROM _prisma_migrations")).toEqual([
    { migration_name: "1_notes" },
  ]);
});

test("a database from a newer release, or from an edited migration, is refused", async () => {
  const url = await createEmptyDatabase();
  await migrateDatabase({ url, migrations: [first, second] });

  await expect(migrateDatabase({ url, migrations: [first] })).rejects.toThrow(
    "2_more, which this Lineup does not know",
  );
  await expect(migrateDatabase({ url, migrations: [first, { ...second, sql: "" }] })).rejects.toThrow(
    "2_more has changed",
  );
});
