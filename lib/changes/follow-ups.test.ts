import { describe, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { ACTOR, change, record, setsReceivedBy, startOlt, writeAll } from "@/test/fleet";
import { channels, everyone, FILM, first, people, second, SPORT, third } from "@/test/sample-rows";
import { cancelChange } from "./cancel-change";
import { getChange } from "./get-change";
import { changeRequest } from "./request";
import { startScheduledChange } from "./start-scheduled";
import { submitChange } from "./submit-change";

useDatabase();

const promotion = { action: "grant", channels: [FILM, SPORT], ...everyone };

describe("undo", () => {
  test("reverses just what the change did, and skips a grant that billing has named since", async () => {
    const { agent, place } = await startOlt({
      channels,
      customers: [{ ...first, keys: [1] }, second, third],
    });
    const { id } = await change(promotion);
    const sold = await change({ action: "grant", channels: [SPORT], customers: [place(second)] });
    expect(sold.counts.unchanged).toBe(1);
    await change({ action: "repair-olt", olt: "a" });

    const undone = await change({ action: "undo", change: id });

    expect(undone).toMatchObject({ status: "confirmed", follows: id });
    expect(agent.customers.all().map((row) => agent.keysOf(row))).toEqual([[1], [2048], []]);
  });

  test("does nothing the second time, and can itself be undone", async () => {
    const { agent } = await startOlt({ channels, customers: people(1) });
    const { id } = await change(promotion);
    const undone = await change({ action: "undo", change: id });

    await change({ action: "undo", change: undone.id });
    expect((await change({ action: "undo", change: id })).counts.confirmed).toBe(0);

    expect(agent.keysOf(first)).toEqual([1, 2048]);
  });

  test("gives each customer their own limit back, and follows one who has moved", async () => {
    const a = await startOlt({
      channels,
      customers: [
        { ...first, maxStreams: 1 },
        { ...second, maxStreams: 2 },
      ],
    });
    const b = await startOlt({ name: "b", channels, customers: [] });
    const { id } = await change({ action: "set-limits", maxStreams: 9, ...everyone });
    await change({ action: "move-customers", moves: [{ from: a.place(second), to: b.place(first) }] });

    await change({ action: "undo", change: id });

    expect([a, b].map(({ agent }) => agent.customers.get(first).maxStreams)).toEqual([1, 2]);
  });

  test("brings back removed customers and removes imported ones", async () => {
    const { agent, place } = await startOlt({ channels, customers: people(1, [1]) });
    const removed = await change({ action: "remove-customers", ...everyone });
    const imported = await change({ action: "import-customers", rows: [place(second)] });

    await change({ action: "undo", change: removed.id });
    await change({ action: "undo", change: imported.id });

    expect(agent.customers.all().map((row) => [row.port, agent.keysOf(row)])).toEqual([[101, [1]]]);
  });
});

describe("cancel", () => {
  test("takes back the intent of targets not yet written, and lets the rest end", async () => {
    const olt = await startOlt({ channels, customers: people(520) });
    const { id } = await record({ action: "grant", channels: [FILM], ...everyone });
    const stop = olt.agent.beforeRequest(async ({ type }) => {
      if (type !== "set") return;
      stop();
      await cancelChange({ actor: ACTOR, id });
    });

    await writeAll();

    expect(await getChange({ id })).toMatchObject({
      status: "cancelled",
      counts: { confirmed: 500, cancelled: 20, pending: 0 },
    });
    await change({ action: "repair-olt", olt: "a" });
    expect(olt.agent.customers.all().filter(({ keys }) => keys.has(1))).toHaveLength(500);
  });

  test("wins over a worker that has read the rows but not yet written them", async () => {
    const olt = await startOlt({ channels, customers: people(2) });
    const { id } = await record(promotion);
    const stop = olt.agent.beforeRequest(async () => {
      stop();
      await cancelChange({ actor: ACTOR, id });
    });

    await writeAll();

    expect((await getChange({ id })).counts).toMatchObject({ total: 2, cancelled: 2 });
    expect([setsReceivedBy(olt.agent), await olt.drift()]).toEqual([[], []]);
  });

  test("is too late for a change that has ended", async () => {
    await startOlt({ channels, customers: people(1) });
    const { id } = await change(promotion);

    await expect(cancelChange({ actor: ACTOR, id })).rejects.toThrow("too late");
  });
});

describe("retry", () => {
  test("writes only the failures, towards the latest intent, and does not stand in the way of undo", async () => {
    const { agent, place } = await startOlt({ channels, customers: people(3) });
    agent.refuseWrites([first, second]);
    const { id } = await change(promotion);
    agent.refuseWrites([]);
    await change({ action: "revoke", channels: [FILM], customers: [place(second)] });

    expect((await change({ action: "retry", change: id })).counts).toMatchObject({ total: 2, confirmed: 2 });
    expect([agent.keysOf(first), agent.keysOf(second)]).toEqual([[1, 2048], [2048]]);

    await change({ action: "undo", change: id });
    expect(agent.customers.all().flatMap((row) => agent.keysOf(row))).toEqual([]);
  });

  test("puts the request afresh to those that the plan had refused", async () => {
    await startOlt({ name: "b", channels, customers: [] });
    const { agent } = await startOlt({ channels: channels.slice(1), customers: people(1) });
    const { id } = await change({ action: "grant", channels: [FILM], ...everyone });
    await change({ action: "place-channel", address: FILM, placements: [{ olt: "a" }] });

    await change({ action: "retry", change: id });

    expect(agent.keysOf(first)).toEqual([1]);
  });
});

describe("a scheduled change", () => {
  const schedule = (request: unknown) =>
    submitChange({
      actor: ACTOR,
      request: changeRequest.parse(request),
      runAt: new Date(Date.now() + 3_600_000),
    });
  async function arrive(id: string) {
    await db().change.update({ where: { id }, data: { runAt: new Date(0) } });
    await Promise.all([startScheduledChange(id), startScheduledChange(id)]);
    await writeAll();
  }

  test("records no intent until its time, and then reaches whoever its filter finds", async () => {
    const { agent, place } = await startOlt({ channels, customers: people(1) });
    const { id, status } = await schedule(promotion);
    await startScheduledChange(id);
    await change({ action: "add-customer", ...place(second) });
    await change({ action: "repair-olt", olt: "a" });
    expect([status, agent.keysOf(first)]).toEqual(["scheduled", []]);

    await arrive(id);

    expect((await getChange({ id })).counts).toMatchObject({ total: 2, confirmed: 2 });
    expect(agent.keysOf(second)).toEqual([1, 2048]);
  });

  test("can be cancelled", async () => {
    const { agent } = await startOlt({ channels, customers: people(1) });
    const { id } = await schedule(promotion);

    await cancelChange({ actor: ACTOR, id });
    await arrive(id);

    expect([(await getChange({ id })).status, agent.keysOf(first)]).toEqual(["cancelled", []]);
  });

  test("goes on without a listed customer who has gone by then", async () => {
    const { agent, place } = await startOlt({ channels, customers: people(2) });
    const { id } = await schedule({
      action: "grant",
      channels: [FILM],
      customers: [place(first), place(second)],
    });
    await change({ action: "remove-customers", customers: [place(first)] });

    await arrive(id);

    expect(await getChange({ id })).toMatchObject({ status: "partial", counts: { confirmed: 1, failed: 1 } });
    expect(agent.keysOf(second)).toEqual([1]);
  });

  test("fails with the reason if what it names has gone by then", async () => {
    await startOlt({ channels, customers: people(1) });
    const { id } = await schedule(promotion);
    await db().olt.updateMany({ data: { name: "renamed" } });

    await arrive(id);

    expect(await getChange({ id })).toMatchObject({ status: "failed", error: 'There is no OLT named "a".' });
  });
});
