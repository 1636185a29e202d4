import { expect, test } from "vitest";
import { useDatabase } from "./database";
import { change, startOlt } from "./fleet";
import { channels, first, people, second } from "./sample-rows";

useDatabase();

test("a row that was left waiting is drift, and a repair puts it in service", async () => {
  const olt = await startOlt({ channels, customers: people(1), switches: { createAndWaitOnly: true } });
  await change({ action: "add-customer", ...olt.place(second) });
  olt.agent.customers.update(first, { rowState: "notInService", isWaiting: true });

  await olt.sync();
  expect(await olt.drift()).toMatchObject([
    { port: 101, fields: [{ wanted: "unlocked", observed: "locked" }] },
  ]);
  await change({ action: "repair-olt", olt: "a" });

  expect(olt.agent.customers.get(first).rowState).toBe("active");
});
