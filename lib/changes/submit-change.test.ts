import { describe, expect, test } from "vitest";
import { createPackage } from "@/lib/catalog/create-package";
import { db } from "@/lib/db/client";
import { removeOlt } from "@/lib/inventory/remove-olt";
import { useDatabase } from "@/test/database";
import { ACTOR, change, preview, record, startOlt, writeAll } from "@/test/fleet";
import { channels, everyone, FILM, first, KIDS, NEWS, people, second, SPORT } from "@/test/sample-rows";
import { getChange } from "./get-change";
import { changeRequest } from "./request";
import { submitChange } from "./submit-change";

useDatabase();

const grantFilm = { action: "grant", channels: [FILM] };
const notesOf = async (request: unknown) =>
  (await preview(request)).parts.flatMap(({ notes }) => notes.map(({ text }) => text));

test("a preview forecasts each OLT's share and writes nothing anywhere", async () => {
  const a = await startOlt({ channels, customers: [...people(1, [1]), second] });
  await startOlt({ name: "b", channels: channels.slice(1), customers: people(1) });
  a.agent.clearRequests();

  const planned = await preview({ ...grantFilm, filter: { all: true } });

  expect(planned).toMatchObject({
    status: "planned",
    counts: { total: 3, pending: 1, unchanged: 1, failed: 1 },
    customers: 3,
    parts: [{ olt: "a" }, { olt: "b", problems: [{ cause: "not-carried", examples: ["b 0/101"] }] }],
  });
  expect(await db().change.count()).toBe(0);
  expect(a.agent.requests).toEqual([]);
  expect(await preview({ ...grantFilm, filter: { all: true } })).toEqual(planned);
});

test("a preview says that a write to a changed port will wait", async () => {
  let ahead = 0;
  const { agent, place, sync } = await startOlt({
    channels,
    customers: people(2),
    now: () => Date.now() + ahead,
  });
  // A restart shows only against an uptime that had come some way.
  ahead = 600_000;
  await sync();
  agent.interfaces.update(second.port, { name: "renumbered" });
  agent.restart();
  await sync();

  const { parts } = await preview({ ...grantFilm, filter: { olt: "a" } });

  expect(parts[0]?.notes).toContainEqual({ text: expect.stringContaining("port changed"), count: 1 });
  expect(await notesOf({ action: "edit-customer", ...place(second), name: "Ida" })).toEqual([]);
});

test("the audit has who, when, before and after", async () => {
  const { place } = await startOlt({ channels, customers: people(1) });

  const { id } = await change({ ...grantFilm, customers: [place(first)] });

  expect(await db().auditEntry.findMany({ where: { changeId: id } })).toMatchObject([
    {
      actorName: "test",
      at: expect.any(Date),
      action: "change.grant",
      before: { "a 0/101": { [FILM]: "not granted" } },
      after: { "a 0/101": { [FILM]: "granted" } },
    },
  ]);
});

describe("a request that is wrong", () => {
  test.each([
    [{ ...grantFilm }, "which customers"],
    [{ ...grantFilm, filter: {} }, "filter is empty"],
    [{ ...grantFilm, filter: { olts: "a" } }, "olts"],
    [{ ...grantFilm, filter: { q: " " } }, "q"],
    [{ ...grantFilm, ...everyone, all: true }, "only one"],
    [{ action: "grant", ...everyone }, "at least one channel"],
    [{ action: "grant", channels: ["10.0.0.1"], ...everyone }, "multicast"],
  ])("%j is turned down for its shape", (request, words) => {
    expect(JSON.stringify(changeRequest.safeParse(request).error?.issues)).toContain(words);
  });

  test("names what does not exist, and leaves nothing behind", async () => {
    const olt = await startOlt({ channels, customers: people(1) });
    const stranger = olt.place({ onu: 0, port: 999 });

    await expect(record({ ...grantFilm, customers: [olt.place(first), stranger] })).rejects.toThrow(
      "port 999 on a",
    );
    await expect(record({ ...grantFilm, filter: { olt: "z" } })).rejects.toThrow('no OLT named "z"');
    await expect(record({ action: "grant", channels: ["239.7.7.7"], ...everyone })).rejects.toThrow(
      "239.7.7.7",
    );
    await expect(record({ action: "grant", packages: ["Gold"], ...everyone })).rejects.toThrow('"Gold"');

    expect(await db().change.count()).toBe(0);
    await change({ action: "repair-olt", olt: "a" });
    expect(olt.agent.keysOf(first)).toEqual([]);
  });
});

test("there is nothing to grant of a free channel", async () => {
  const { agent } = await startOlt({ channels, customers: people(1) });

  await expect(record({ action: "grant", channels: [NEWS], ...everyone })).rejects.toThrow(
    "free, so there is nothing to grant",
  );
  await change({ action: "grant", channels: [NEWS, FILM], ...everyone });

  expect(agent.customers.get(first).keys.toArray()).toEqual([1]);
});

describe("channels that are one right", () => {
  const TWIN = "239.1.0.9";
  const twins = [...channels, { address: TWIN, key: 1 }];

  test("a grant says what else it opens, and a revoke what else it closes", async () => {
    const { agent } = await startOlt({ channels: twins, customers: people(1) });
    expect(await notesOf({ ...grantFilm, ...everyone })).toEqual([`A shared key also opens ${TWIN}.`]);
    await change({ ...grantFilm, ...everyone });

    const revoke = { action: "revoke", channels: [FILM], ...everyone };
    expect(await notesOf(revoke)).toEqual([`A shared key also closes ${TWIN}.`]);
    await change(revoke);
    expect(agent.keysOf(first)).toEqual([]);
  });

  test("a revoke leaves the bit for the other channel, and says why", async () => {
    const { agent } = await startOlt({ channels: twins, customers: people(1, [1]) });
    const revoke = { action: "revoke", channels: [FILM], ...everyone };

    expect(await notesOf(revoke)).toEqual([`Still viewable through a key shared with ${TWIN}: ${FILM}.`]);
    expect((await change(revoke)).counts.unchanged).toBe(1);
    expect(agent.keysOf(first)).toEqual([1]);
  });

  test("a channel held through two packages outlives one of them", async () => {
    const { agent } = await startOlt({ channels, customers: people(1) });
    await createPackage({ actor: ACTOR, name: "Gold", channels: [FILM, SPORT] });
    await createPackage({ actor: ACTOR, name: "Home", channels: [FILM, KIDS] });
    await change({ action: "grant", packages: ["Gold", "Home"], ...everyone });
    const revoke = { action: "revoke", packages: ["Gold"], ...everyone };

    expect(await notesOf(revoke)).toEqual([`Still viewable through the package Home: ${FILM}.`]);
    await change(revoke);
    expect(agent.keysOf(first)).toEqual([1, 4095]);
  });

  test("a filter by channel finds those who hold it by key, package or grant", async () => {
    const { place } = await startOlt({ channels: twins, customers: people(4) });
    await createPackage({ actor: ACTOR, name: "Gold", channels: [FILM] });
    await change({ action: "grant", channels: [TWIN], customers: [place(first)] });
    await change({ action: "grant", packages: ["Gold"], customers: [place(second)] });
    await change({ ...grantFilm, customers: [place({ onu: 0, port: 103 })] });

    expect((await preview({ action: "lock", filter: { channel: FILM } })).counts.total).toBe(3);
    expect(
      (await preview({ action: "lock", filter: { channel: FILM }, except: [place(first)] })).counts.total,
    ).toBe(2);
  });
});

test("one idempotency key makes one change, however many send it at once", async () => {
  await startOlt({ channels, customers: people(2) });
  const submit = (request: unknown) =>
    submitChange({ actor: ACTOR, idempotencyKey: "k", request: changeRequest.parse(request) });

  const answers = await Promise.all([1, 2, 3].map(() => submit({ ...grantFilm, ...everyone })));

  expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
  expect(answers.filter(({ repeated }) => !repeated)).toHaveLength(1);
  await expect(submit({ action: "lock", ...everyone })).rejects.toThrow("different request");
});

test("changes made to one customer at once all take effect", async () => {
  const { agent } = await startOlt({ channels, customers: people(3) });

  await Promise.all(
    [FILM, SPORT, KIDS].map((address) => record({ action: "grant", channels: [address], ...everyone })),
  );
  await writeAll();

  expect(agent.keysOf(second)).toEqual([1, 2048, 4095]);
});

test("a waiting caller hears as soon as the change ends", async () => {
  await startOlt({ channels, customers: people(1) });
  const { id } = await record({ ...grantFilm, ...everyone });

  const [ended] = await Promise.all([getChange({ id, waitSeconds: 600 }), writeAll()]);

  expect(ended.status).toBe("confirmed");
});

test("removing an OLT ends the changes that waited for it", async () => {
  await startOlt({ channels, customers: people(2) });
  const { id } = await record({ ...grantFilm, ...everyone });

  await removeOlt({ actor: ACTOR, name: "a" });

  expect(await getChange({ id })).toMatchObject({
    status: "failed",
    problems: [{ cause: "olt-removed", count: 2 }],
  });
});
