import { expect, test } from "vitest";
import { createPackage } from "@/lib/catalog/create-package";
import { db } from "@/lib/db/client";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { runOltJob } from "@/lib/runtime/jobs";
import { useDatabase } from "@/test/database";
import { ACTOR, change, record, startOlt, viewable, writeAll } from "@/test/fleet";
import { sell, useTestClock } from "@/test/ppv";
import { denialPdu, events, receive, v2c } from "@/test/traps";
import { oltsOwingReads } from "./read-denied";
import { refreshAlarms } from "./refresh-alarms";
import { repairDenied } from "./repair-denied";

useDatabase();

const SPORTS = "239.1.0.1";
const HOUR = 3600;

/** Six customers who hold nothing but, for the first three, SPORTS. */
async function setUp() {
  const customers = [0, 1, 2, 3, 4, 5].map((n) => ({ onu: 0, port: 101 + n, keys: n < 3 ? [1] : [] }));
  const olt = await startOlt({ customers, channels: [{ address: SPORTS, key: 1 }] });
  const { send } = await receive();
  const entryOf = async ({ onu, port }: CustomerIndex) => (await events({ onu, port }))[0];
  async function deny(customer: CustomerIndex) {
    const before = (await entryOf(customer))?.count ?? 0;
    await send(v2c(denialPdu(customer)));
    await expect.poll(async () => (await entryOf(customer))?.count).toBe(before + 1);
  }
  return {
    ...olt,
    customers,
    deny,
    entryOf,
    of: (n: number) => ({ customers: [olt.place(customers[n])] }),
    async causeOf(customer: CustomerIndex) {
      await deny(customer);
      await runOltJob("read-denied", olt.id);
      return (await entryOf(customer)).cause;
    },
  };
}

test("a lost bit is found by the read that a denial prompts, comes first, and clears once repaired", async () => {
  const {
    agent,
    customers: [paying, , , other],
    id,
    deny,
    causeOf,
    drift,
    entryOf,
  } = await setUp();
  agent.setKeys(paying, [9]);
  expect(await causeOf(paying)).toBe("missing-entitlement");
  expect(await drift()).toContainEqual(
    expect.objectContaining({ port: paying.port, kind: "missing", channels: [SPORTS] }),
  );

  agent.clearRequests();
  await deny(paying);
  await runOltJob("read-denied", id);
  expect(agent.requests).toEqual([]);
  await db().event.updateMany({ data: { readAt: new Date(Date.now() - 6000) } });
  expect(await oltsOwingReads()).toEqual([{ id }]);

  expect(await causeOf(other)).toBe("not-subscribed");
  expect((await events()).map(({ port }) => port)).toEqual([paying.port, other.port]);

  const repair = repairDenied({ actor: ACTOR, id: (await entryOf(paying)).id });
  await expect.poll(() => writeAll().then(() => agent.keysOf(paying))).toEqual([1, 9]);
  await repair;
  await refreshAlarms();
  expect(await entryOf(paying)).toMatchObject({
    cause: "missing-entitlement",
    open: false,
    clearedAt: expect.any(Date),
  });
});

test("locked, revoked, pending, unknown and not subscribed", async () => {
  const { customers, of, causeOf, deny, entryOf, id } = await setUp();
  await createPackage({ actor: ACTOR, name: "Sport", channels: [SPORTS] });
  await change({ action: "lock", ...of(0) });
  await change({ action: "revoke", channels: [SPORTS], ...of(1) });
  for (const action of ["grant", "revoke"]) await change({ action, packages: ["Sport"], ...of(3) });
  await change({ action: "grant", channels: [SPORTS], ...of(4) });
  expect(await causeOf(customers[0])).toBe("locked");
  expect(await causeOf(customers[1])).toBe("recently-revoked");
  expect(await causeOf(customers[3])).toBe("recently-revoked");
  expect(await causeOf(customers[4])).toBe("not-subscribed");
  expect(await causeOf({ onu: 0, port: 999 })).toBe("unknown-customer");

  // The read waits behind the write, and must not rewrite why the customer was denied.
  await record({ action: "grant", channels: [SPORTS], ...of(5) });
  await deny(customers[5]);
  await writeAll();
  await runOltJob("read-denied", id);
  expect(await entryOf(customers[5])).toMatchObject({ cause: "change-pending", readAt: expect.any(Date) });
});

test("before, during and after an ordered event", async () => {
  const clock = useTestClock();
  const { agent, customers, of, causeOf, entryOf } = await setUp();
  const event = await sell(clock, SPORTS, [HOUR, 2 * HOUR]);
  for (const n of [3, 4, 5]) await change({ action: "order", event, ...of(n) });
  clock.set(1);
  expect(await causeOf(customers[3])).toBe("ppv-not-started");

  await clock.run(1.5 * HOUR);
  expect(viewable(agent, customers[4])).toContain(SPORTS);
  agent.setKeys(customers[4], []);
  clock.set(1.5 * HOUR + 1);
  expect(await causeOf(customers[4])).toBe("missing-entitlement");
  const repair = repairDenied({ actor: ACTOR, id: (await entryOf(customers[4])).id });
  await expect.poll(() => writeAll().then(() => viewable(agent, customers[4]))).toContain(SPORTS);
  await repair;

  await clock.run(3 * HOUR);
  expect(await causeOf(customers[5])).toBe("ppv-ended");
});

test("an OLT is asked for only so many customers at a time", async () => {
  const { id } = await startOlt();
  const { send } = await receive();
  await send(...Array.from({ length: 250 }, (_, n) => v2c(denialPdu({ onu: 5, port: n + 1 }))));
  await expect.poll(() => db().event.count()).toBe(250);
  await runOltJob("read-denied", id);
  expect(await db().event.count({ where: { readOwed: true } })).toBe(50);
});
