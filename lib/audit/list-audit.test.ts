import { beforeAll, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { exportAudit } from "./export-audit";
import { auditFilter, listAudit } from "./list-audit";

useDatabase();

beforeAll(async () => {
  const entries = [
    { at: "2030-01-01T00:00:00Z", actorName: "ana", action: "olt.add", subject: "north", summary: "first" },
    { at: "2030-01-02T00:00:00Z", actorName: "ben", action: "olt.edit", subject: "north", summary: "100%" },
    { at: "2030-01-03T00:00:00Z", actorName: "ana", action: "user.create", subject: "ben", summary: "third" },
  ];
  await db().auditEntry.createMany({ data: entries.map((entry) => ({ ...entry, actorKind: "user" })) });
});

test.each([
  [{}, ["third", "100%", "first"]],
  [{ action: "olt" }, ["100%", "first"]],
  [{ action: "olt.add" }, ["first"]],
  [{ q: "ANA north" }, ["first"]],
  [{ actorKind: "token" }, []],
  [{ actorKind: "user", action: "user" }, ["third"]],
  [{ q: "%" }, ["100%"]],
  [{ since: "2030-01-02T01:00:00+01:00", until: "2030-01-03T00:00:00Z" }, ["100%"]],
])("%j gives %j", async (filter, summaries) => {
  const { items } = await listAudit(auditFilter.parse(filter));
  expect(items.map(({ summary }) => summary)).toEqual(summaries);
});

test("pages from the newest to the oldest", async () => {
  const first = await listAudit({ limit: 2 });
  const second = await listAudit({ limit: 2, cursor: first.next ?? undefined });
  expect(second).toMatchObject({ items: [{ summary: "first" }], total: 3, next: null });
});

test.each(["0000-01-01T00:00:00Z", "9999-12-31T23:59:59-12:00"])("refuses the time %s", (since) => {
  expect(auditFilter.safeParse({ since }).success).toBe(false);
});

test.each([`UPDATE "AuditEntry" SET summary = ''`, `DELETE FROM "AuditEntry"`, `TRUNCATE "AuditEntry"`])(
  "the database refuses %s",
  async (statement) => {
    await expect(db().$executeRawUnsafe(statement)).rejects.toThrow("cannot be changed or deleted");
  },
);

test("an export has every entry that matches, however many", async () => {
  const entry = { actorKind: "token", actorName: "billing", action: "change.grant", subject: "north" };
  const data = Array.from({ length: 1001 }, (_, n) => ({ ...entry, summary: `grant ${n}`, after: { n } }));
  await db().auditEntry.createMany({ data });

  const [header, ...lines] = (await exportAudit({ action: "change" }).text()).trim().split("\r\n");
  expect(header).toBe("id,at,actorKind,actorName,action,subject,summary,changeId,requestId,before,after");
  expect(lines.map((line) => line.split(",")[6])).toEqual(data.map(({ summary }) => summary).reverse());
  expect(lines.at(-1)).toMatch(/Z,token,billing,change.grant,north,grant 0,,,,"{""n"":0}"$/);
});
