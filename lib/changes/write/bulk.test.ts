import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { ACTOR, change, IMPATIENT, proveBitOrder, record, settle, startOlt, writeAll } from "@/test/fleet";
import { channels, everyone, FILM, KIDS, people, SPORT } from "@/test/sample-rows";
import { cancelChange } from "../cancel-change";
import { getChange } from "../get-change";
import { listTargets } from "../list-targets";
import { nextSliceRows } from "./slice-size";

useDatabase();

const MANY = 1200;
const at = (n: number) => ({ onu: 0, port: 101 + n });

test("a bulk grant reads each row once, and the OLT has the last word on every one", async () => {
  const olt = await startOlt({ channels, customers: [...people(10, [1]), ...people(MANY).slice(10)] });
  const { agent } = olt;
  await proveBitOrder(olt);
  agent.revoke(at(1), 1);
  agent.grant(at(20), 2048);
  agent.customers.remove(at(30));
  agent.refuseWrites([at(40)]);
  agent.clearRequests();

  const { id, counts } = await change({ action: "grant", channels: [FILM], ...everyone });

  expect(counts).toMatchObject({ confirmed: MANY - 11, unchanged: 9, failed: 2 });
  const { items: failed } = await listTargets({ changeId: id, status: "failed" });
  expect(failed.map(({ port, cause }) => [port, cause])).toEqual([
    [131, "row-missing"],
    [141, "refused"],
  ]);
  expect(agent.customers.all().filter(({ keys }) => !keys.has(1))).toMatchObject([at(40)]);
  expect(agent.keysOf(at(20))).toEqual([1, 2048]);
  const reads = agent.requests.filter(({ type }) => type === "get").flatMap(({ oids }) => oids);
  expect(reads.length).toBeLessThan(1.1 * MANY);
  expect(await db().claim.count()).toBe(0);
});

test("one customer's grant overtakes a bulk change, and neither loses the other's bit", async () => {
  const olt = await startOlt({ channels, customers: people(MANY) });
  const { agent } = olt;
  await proveBitOrder(olt);
  let single = "";
  let bulkLeft = 0;
  agent.beforeRequest(async ({ type, values }) => {
    if (type !== "set") return;
    if (values.length === 1 && values[0].value === SPORT)
      bulkLeft = agent.customers.all().filter(({ keys }) => !keys.has(1)).length;
    if (single !== "") return;
    single = "asked";
    single = (await record({ action: "grant", channels: [SPORT], customers: [olt.place(at(0))] })).id;
  });

  const bulk = await change({ action: "grant", channels: [FILM], ...everyone });

  expect([bulk.counts.confirmed, (await getChange({ id: single })).status]).toEqual([MANY, "confirmed"]);
  expect(bulkLeft).toBeGreaterThan(0);
  expect(agent.keysOf(at(0))).toEqual([1, 2048]);
  expect(await olt.drift()).toEqual([]);
});

test("what was claimed when the OLT fell silent cannot be cancelled, and is confirmed later", async () => {
  const { agent } = await startOlt({ channels, customers: people(3), settings: IMPATIENT });
  const { id } = await record({ action: "grant", channels: [KIDS], ...everyone });
  const stop = agent.afterRequest(({ type }) => type === "set" && agent.setSwitches({ silent: true }));
  await writeAll();

  await expect(cancelChange({ actor: ACTOR, id })).rejects.toMatchObject({ code: "conflict" });
  stop();
  agent.setSwitches({ silent: false });
  await writeAll();
  expect((await getChange({ id })).counts.pending).toBe(3);
  await settle();
  expect((await getChange({ id })).counts).toMatchObject({ confirmed: 3, unchanged: 0 });
});

test.each([
  [{ rows: 500, ms: 10 }, 1000],
  [{ rows: 1500, ms: 10 }, 2000],
  [{ rows: 500, ms: 500 }, 250],
  [{ rows: 500, ms: 60_000 }, 100],
])("a slice of %o is followed by one of %i rows", (last, rows) => {
  expect(nextSliceRows(last)).toBe(rows);
});
