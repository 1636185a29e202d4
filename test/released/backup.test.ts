import { expect, test } from "vitest";
import { credentialsOf } from "@/lib/inventory/connection";
import { db } from "@/lib/db/client";
import { backUp, contentsOf, goBackTo, restore } from "@/test/backup";
import { createEmptyDatabase, useDatabase } from "@/test/database";
import { lacksPostgres15, startPostgres15 } from "@/test/debian-postgres";
import { V2C } from "@/test/fleet";
import { RELEASED, RELEASED_BACKUP } from "./backup";

useDatabase();

async function expectReleasedAnswers() {
  for (const { route, params, query, body } of RELEASED.answers) {
    const { GET } = await import(
      /* @vite-ignore */ `${import.meta.dirname}/../../app/api/v1${route}/route.ts`
    );
    const headers = { authorization: `Bearer ${RELEASED.token}` };
    const request = new Request(`http://127.0.0.1/api/v1${route}?${query}`, { headers });
    const answer = await (await GET(request, { params: Promise.resolve(params) })).json();
    // Each restore adds its own entry to the audit.
    if (route === "/audit")
      answer.items = answer.items.filter(({ action }: { action: string }) => action !== "backup.restore");
    expect(answer, `${route} ${JSON.stringify(params)}`).toMatchObject(body);
  }
}

test("the first release's backup opens, and the API answers as it did then", async () => {
  process.env.LINEUP_SECRET = RELEASED.secret;
  await goBackTo(RELEASED_BACKUP);

  await expectReleasedAnswers();
  expect(credentialsOf(await db().olt.findUniqueOrThrow({ where: { name: "north" } }))).toEqual(V2C);
});

test.skipIf(lacksPostgres15)(
  "a backup goes from Postgres 18 to 15 and back, as an ordinary role",
  async () => {
    const [on15, on18] = await Promise.all([startPostgres15(), createEmptyDatabase()]);
    await restore(RELEASED_BACKUP, on15);
    await restore(await backUp(on15), on18);

    const { Olt: _held, AuditEntry: _added, sequences: _moved, ...rest } = await contentsOf(on15);
    expect(await contentsOf(on18)).toMatchObject(rest);
    expect(rest.Customer).not.toHaveLength(0);
  },
);
