import { expect, test } from "vitest";
import { useDatabase } from "@/test/database";
import { db } from "./client";
import { keptUntilRevised, revise } from "./revisions";

useDatabase();

/** Each load gives the next number, so an answer shows which load it came from. */
function counter(duringLoad = async () => {}) {
  let loads = 0;
  const read = keptUntilRevised({
    subjectOf: (oltId) => `channels-of:${oltId}`,
    rowsIn: () => 1,
    async load(_tx, oltIds) {
      await duringLoad();
      return new Map(oltIds.map((id) => [id, ++loads]));
    },
  });
  return async (oltId: number, tx = db()) => (await read(tx, [oltId])).get(oltId);
}

test("a value is kept until its own subject is revised", async () => {
  const read = counter();
  expect([await read(1), await read(2), await read(1)]).toEqual([1, 2, 1]);
  await revise(db(), "channels-of:1");
  expect([await read(1), await read(2), await read(1)]).toEqual([3, 2, 3]);
});

test("what a transaction reads after revising is kept for nobody", async () => {
  const read = counter();
  await db().$transaction(async (tx) => {
    await revise(tx, "channels-of:1");
    expect([await read(1, tx), await read(1, tx)]).toEqual([1, 2]);
  });
  expect(await read(1)).toBe(3);
});

test("a load that a revision overtook is not kept", async () => {
  const revisions = [() => revise(db(), "channels-of:1")];
  const read = counter(async () => revisions.pop()?.());
  expect([await read(1), await read(1), await read(1)]).toEqual([1, 2, 2]);
});
