import { expect, test } from "vitest";
import { changeRequest } from "@/lib/changes/request";
import { createChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { useDatabase } from "./database";
import { ACTOR, change, record, startOlt, viewable, writeAll } from "./fleet";
import { channels, everyone, FILM, first, KIDS, NEWS, people, second, SPORT } from "./sample-rows";

useDatabase();

const free = { onu: 0, port: 900 };
const at = (index: typeof first) => ({ olt: "a", ...index });
const grant = (address: string) => ({ action: "grant", channels: [address], customers: [at(first)] });
const add = (address: string, index = free) => ({
  action: "add-customer",
  ...at(index),
  channels: [address],
});
const move = { action: "move-customers", moves: [{ from: at(first), to: at(free) }] };

/** The second request arrives when the first is recorded but not committed. Gives what the second was told. */
async function atOnce(one: object, other: object) {
  let outcome: Promise<unknown> | undefined;
  await db().$transaction(async (tx) => {
    await createChange(tx, { actor: ACTOR, request: changeRequest.parse(one) });
    outcome = record(other).then(
      () => "recorded",
      (error) => (error instanceof LineupError ? error.message : error),
    );
    await expect
      .poll(
        () => db().$queryRaw`
          SELECT 1 AS waits FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
      )
      .toHaveLength(1);
  });
  const told = await outcome;
  await writeAll();
  return told;
}

test("both get their change, and of two opposites the later stands", async () => {
  const { agent, drift } = await startOlt({ channels, customers: people(2) });

  expect(await atOnce(grant(FILM), grant(SPORT))).toBe("recorded");
  expect(await atOnce({ action: "edit-customer", ...at(first), maxStreams: 3 }, grant(KIDS))).toBe(
    "recorded",
  );
  expect(viewable(agent, first)).toEqual([FILM, SPORT, KIDS, NEWS]);
  expect(agent.customers.get(first).maxStreams).toBe(3);

  expect(await atOnce(grant(FILM), { ...grant(FILM), action: "revoke" })).toBe("recorded");
  expect(viewable(agent, first)).toEqual([SPORT, KIDS, NEWS]);
  expect(await drift()).toEqual([]);
});

test("a grant to a customer who is being removed is turned down", async () => {
  const { agent } = await startOlt({ channels, customers: people(2) });

  expect(await atOnce({ action: "remove-customers", customers: [at(first)] }, grant(FILM))).toBe(
    "Lineup has no customer at ONU 0, port 101 on a.",
  );
  expect(agent.customers.find(first)).toBeUndefined();
});

test("a customer who is being moved misses no grant", async () => {
  const { agent } = await startOlt({ channels, customers: people(2) });

  expect(await atOnce(move, { action: "grant", channels: [FILM], ...everyone })).toBe("recorded");
  expect(viewable(agent, free)).toEqual([FILM, NEWS]);
});

test("a free port goes to the first who asks, and the second is told", async () => {
  const { agent } = await startOlt({ channels, customers: people(2, [4095]) });
  const taken = (port: number) => `There is a customer at a 0/${port} already.`;

  expect(await atOnce(add(FILM), add(SPORT))).toBe(taken(900));
  expect(viewable(agent, free)).toEqual([FILM, NEWS]);

  await change({ action: "remove-customers", customers: [at(free)] });
  expect(await atOnce(add(SPORT), move)).toBe(taken(900));
  expect([viewable(agent, free), viewable(agent, first)]).toEqual([
    [SPORT, NEWS],
    [KIDS, NEWS],
  ]);

  const removal = await change({ action: "remove-customers", customers: [at(second)] });
  expect(await atOnce({ action: "undo", change: removal.id }, add(FILM, second))).toBe(taken(102));
  expect(viewable(agent, second)).toEqual([KIDS, NEWS]);
});
