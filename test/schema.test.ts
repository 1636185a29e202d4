import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { databaseUrl, db } from "@/lib/db/client";
import { diffSchema } from "@/scripts/schema-diff";
import { useDatabase } from "./database";

useDatabase();

const schema = readFileSync("prisma/schema.prisma", "utf8");

test("the migrations build exactly what the schema declares (if not: npm run migration)", async () => {
  expect(await diffSchema({ url: databaseUrl(), schema })).toBeUndefined();
});

test.each([
  ["a new column", "model Olt {", "model Olt {\n  colour String?", /ADD COLUMN\s+"colour"/],
  ["a new enum value", "enum Root {", "enum Root {\n  other", /ADD VALUE 'other'/],
  [
    "another condition on a partial index",
    '{ status: "pending" }',
    '{ status: "failed" }',
    /WHERE.*'failed'/,
  ],
])("the comparison notices %s", async (_, before, after, step) => {
  expect(await diffSchema({ url: databaseUrl(), schema: schema.replace(before, after) })).toMatch(step);
});

test("search folds the case of letters beyond ASCII, and indexes them", async () => {
  const [row] = await db().$queryRaw<{ folds: boolean; trigrams: number }[]>`
    SELECT 'ØYSTEIN Жуков' ILIKE '%øystein жуков%' AS folds, cardinality(show_trgm('Жуков')) AS trigrams`;
  expect(row).toEqual({ folds: true, trigrams: 6 });
});
