import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { BitSet } from "@/lib/mib/bit-set";
import { useDatabase } from "@/test/database";
import { deleteRows, insertRows, updateRows, upsertRows } from "./bulk";
import { db } from "./client";

useDatabase();

const awkward = fc.string({ unit: fc.constantFrom(..."\"\\{}, \n'é😀a"), maxLength: 8 });
const text = fc.oneof(awkward, fc.constantFrom("NULL", "", null));

async function oltId() {
  onTestFinished(() => db().olt.deleteMany());
  return (await db().olt.create({ data: { name: "a", host: "h", port: 1, credentials: "" } })).id;
}

test("text stays text, whether rows share it or not", async () => {
  const key = ["subject"] as const;
  const stores = fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 4 }), async (texts) => {
    const rows = texts.map((detail, n) => ({
      type: "t",
      key: `k${n}`,
      subject: `s${n}`,
      detail,
      varbinds: [detail],
    }));
    await insertRows(db(), "Event", rows);
    expect(await db().event.findMany({ orderBy: { key: "asc" } })).toMatchObject(rows);
    await deleteRows(db(), "Event", { key, rows });
    expect(await db().event.count()).toBe(0);
  });
  await fc.assert(stores, { seed: 610, numRuns: 40 });
});

test("sets, lists and large indexes arrive whole, over several statements", async () => {
  const id = await oltId();
  const rows = Array.from({ length: 2100 }, (_, n) => ({
    oltId: id,
    onu: 0,
    port: 4_194_316_032 + n,
    grants: BitSet.of([n % 9]),
    keptKeys: BitSet.empty,
    packageIds: n % 2 === 0 ? [] : [n, 7],
  }));
  const key = ["oltId", "onu", "port"] as const;
  await upsertRows(db(), "Customer", { key, rows });
  await updateRows(db(), "Customer", {
    key,
    rows: [{ oltId: id, onu: 0, port: 4_194_318_131, name: "Last" }],
  });

  expect(await db().customer.count()).toBe(2100);
  expect(await db().customer.findMany({ where: { name: "Last" } })).toMatchObject([
    { port: 4_194_318_131n, grants: Uint8Array.of(0x20), packageIds: [2099, 7] },
  ]);
});
