import { afterAll, beforeAll, inject } from "vitest";
import { disconnectDatabase } from "@/lib/db/client";
import { stopListening } from "@/lib/db/notifications";
import { createDatabase, MIGRATED_TEMPLATE } from "./postgres";

/** Gives this test file a migrated database of its own, which `db()` then reaches. Call it before other hooks. */
export function useDatabase() {
  beforeAll(async () => {
    process.env.DATABASE_URL = await createDatabase({
      serverUrl: inject("postgresUrl"),
      template: MIGRATED_TEMPLATE,
    });
    process.env.LINEUP_SECRET = "a secret for tests, and for nothing else";
  });

  afterAll(async () => {
    await stopListening();
    await disconnectDatabase();
  });
}

/** The URL of a new database with nothing in it, not even the migrations. */
export function createEmptyDatabase() {
  return createDatabase({ serverUrl: inject("postgresUrl") });
}
