import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { databaseUrl, db } from "@/lib/db/client";
import { editOlt } from "@/lib/inventory/edit-olt";
import { isSyncOwed } from "@/lib/inventory/request-sync";
import { useDatabase } from "@/test/database";
import { ACTOR, startOlt, V2C } from "@/test/fleet";
import { query } from "@/test/postgres";
import { denialPdu, DENIAL_OID, discards, events, receive, trapPdu, v2c } from "@/test/traps";
import { acknowledgeEvents } from "./acknowledge-events";
import { denialSeries, mostDeniedCustomers, mostDeniedOnus } from "./denial-figures";
import { exportEvents } from "./export-events";
import { pruneEvents } from "./prune-events";
import { DiscardCounter, MAX_DISCARD_ROWS, OTHER_SOURCES } from "./store-discards";
import { editTrapSettings } from "./trap-settings";

useDatabase();

const denials = (count: number, community?: string) =>
  Array.from({ length: count }, (_, n) => v2c(denialPdu({ onu: 5, port: n + 1 }), community));
const stored = async () => Number((await db().event.aggregate({ _sum: { count: true } }))._sum.count);
const sum = (counts: number[]) => counts.reduce((a, b) => a + b, 0);

test("a storm through two receivers is folded by customer, and every trap is counted", async () => {
  await startOlt();
  const [one, other] = [await receive(), await receive()];
  const storm = denials(1000);
  for (let round = 0; round < 3; round++)
    await Promise.all([one.send(...storm), other.send(...storm.toReversed())]);
  await one.send(storm[41]);
  await expect.poll(stored).toBe(6001);
  expect(await db().event.count()).toBe(1000);

  const range = {
    from: new Date(Date.now() - 3_600_000).toISOString(),
    to: new Date(Date.now() + 60_000).toISOString(),
  };
  expect(sum((await denialSeries(range, "olt")).points.map(({ count }) => count))).toBe(6001);
  expect((await mostDeniedCustomers(range))[0]).toMatchObject({ olt: "a", onu: 5, port: 42, count: 7 });
  expect(await mostDeniedOnus(range)).toEqual([{ olt: "a", onu: 5, customers: 1000, count: 6001 }]);
  expect(await discards()).toEqual({});
});

test("while the database is away informs wait, a noisy OLT gives way, and what is dropped is counted", async () => {
  await startOlt({ name: "noisy" });
  await startOlt({ name: "quiet", snmp: { version: "2c", readCommunity: "public", trapCommunity: "quiet" } });
  const { send, replies } = await receive({ capacity: 100 });

  const url = new URL(databaseUrl());
  const name = url.pathname.slice(1);
  const admin = Object.assign(url, { pathname: "/postgres" }).href;
  const allow = (isAllowed: boolean) =>
    query(admin, `ALTER DATABASE ${pg.escapeIdentifier(name)} ALLOW_CONNECTIONS ${isAllowed}`);
  onTestFinished(async () => void (await allow(true)));
  await allow(false);
  await query(
    admin,
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
  );

  await send(v2c(denialPdu({ onu: 6, port: 1 }, { inform: true }), "quiet"));
  await send(...denials(1000), ...denials(20, "quiet"), ...denials(1000));
  expect(replies).toEqual([]);
  await allow(true);

  await expect.poll(() => replies).toHaveLength(1);
  await expect.poll(async () => (await stored()) + (await discards())["noisy overflow"]).toBe(2021);
  expect(await events({ olt: "quiet" })).toHaveLength(21);
  expect((await events({ olt: "noisy" })).length).toBeLessThanOrEqual(100);
});

test("credentials, further sources and relays follow edits", async () => {
  const { agent } = await startOlt();
  const { send } = await receive();
  const arrives = async (port: number, datagram: Buffer) => {
    await send(datagram);
    return (await events({ port })).length;
  };
  await send(...denials(1, "new"));
  await expect.poll(discards).toEqual({ "127.0.0.1 wrong-credentials": 1 });
  const snmp = { ...V2C, trapCommunity: "new" };
  await editOlt({ actor: ACTOR, name: "a", edit: { snmp } });
  await expect.poll(() => arrives(1, denials(1, "new")[0])).toBe(1);

  await editOlt({ actor: ACTOR, name: "a", edit: { host: "127.0.0.9", port: agent.port, snmp } });
  await expect
    .poll(() => arrives(1, denials(1, "new")[0]).then(discards))
    .toHaveProperty(["127.0.0.1 unknown-source"]);
  await editTrapSettings({ actor: ACTOR, edit: { relays: ["127.0.0.1"] } });
  const relayed = trapPdu("1.3.6.1.6.3.1.1.5.4", {
    "1.3.6.1.2.1.2.2.1.1.77": { type: "integer", value: 77 },
    "1.3.6.1.6.3.18.1.3.0": { type: "ipAddress", value: "127.0.0.9" },
  });
  await expect.poll(() => arrives(77, v2c(relayed, "new"))).toBe(1);

  await editOlt({ actor: ACTOR, name: "a", edit: { settings: { trapSources: ["127.0.0.1"] } } });
  await expect.poll(() => arrives(2, denials(2, "new")[1])).toBe(1);
});

test("generic traps are decoded, a restart starts a sync, and others keep their varbinds", async () => {
  const { agent, id } = await startOlt();
  const { send } = await receive();
  const { port } = agent.customers.at(0);
  const link = { [`1.3.6.1.2.1.2.2.1.1.${port}`]: { type: "integer", value: port } } as const;
  const odd = {
    "1.3.6.1.4.1.9.1": { type: "octets", value: Buffer.from("Grüße\0", "latin1") },
    "1.3.6.1.4.1.9.2": { type: "octets", value: Buffer.of(0, 0xff, 0) },
  } as const;
  const generic = [1, 2, 3, 4, 5].map((n) =>
    trapPdu(`1.3.6.1.6.3.1.1.5.${n}`, n === 3 || n === 4 ? link : {}),
  );
  const others = [
    trapPdu("1.3.6.1.4.1.9.0.1", odd),
    trapPdu(DENIAL_OID),
    denialPdu({ onu: 4_194_316_032, port: 1 }),
  ];
  await send(...[...generic, ...others, generic[2]].map((pdu) => v2c(pdu)));

  await expect.poll(stored).toBe(9);
  const expected = [
    { type: "cold-start" },
    { type: "warm-start" },
    { type: "link-down", port, count: 2, interface: expect.any(String) },
    { type: "link-up", port },
    { type: "authentication-failure" },
    {
      type: "other",
      varbinds: [
        { oid: "1.3.6.1.4.1.9.1", value: "Grüße" },
        { oid: "1.3.6.1.4.1.9.2", value: "00 ff 00" },
      ],
    },
    { type: "other", subject: DENIAL_OID },
    { type: "ca-failed", onu: 4_194_316_032 },
  ];
  expect(await events()).toEqual(
    expect.arrayContaining(expected.map((event) => expect.objectContaining(event))),
  );
  expect(isSyncOwed(await db().olt.findUniqueOrThrow({ where: { id } }))).toBe(true);
});

test("an acknowledged entry keeps its note, a repeat starts another, and old ones are deleted", async () => {
  await startOlt();
  const { send } = await receive();
  await send(...denials(3));
  await expect.poll(stored).toBe(3);
  const [spared] = await events({ port: 3 });
  expect(
    await acknowledgeEvents({ actor: ACTOR, filter: { olt: "a" }, except: [spared.id], note: "=Rang them" }),
  ).toEqual({ acknowledged: 2 });
  await send(...denials(1));
  await expect
    .poll(() => events({ port: 1 }))
    .toMatchObject([
      { count: 1, note: null },
      { count: 1, note: "=Rang them", acknowledgedBy: "test" },
    ]);
  const csv = await (await exportEvents({ state: "acknowledged" })).text();
  expect(csv.trim().split("\r\n")).toEqual([
    expect.stringContaining("cause,count"),
    ...[1, 2].map(() => expect.stringContaining("'=Rang them")),
  ]);

  const age = (port: number, days: number) =>
    db().event.updateMany({ where: { port }, data: { lastAt: new Date(Date.now() - days * 86_400_000) } });
  await Promise.all([age(1, 91), age(3, 89)]);
  await pruneEvents();
  expect(await events()).toMatchObject([{ port: 2 }, { port: 3, open: false }]);
  await editTrapSettings({ actor: ACTOR, edit: { retentionDays: 30 } });
  await pruneEvents();
  expect(await events()).toMatchObject([{ port: 2 }]);
});

test("however many sources are refused, the rows are bounded and the total is right", async () => {
  const counter = new DiscardCounter();
  for (let round = 0; round < 3; round++) {
    for (let n = 0; n < 250; n++) counter.add({ source: `127.1.${round}.${n}`, reason: "unknown-source" });
    await counter.store();
  }
  const counts = await discards();
  expect(Object.keys(counts)).toHaveLength(MAX_DISCARD_ROWS + 1);
  expect(counts[`${OTHER_SOURCES} unknown-source`]).toBe(750 - MAX_DISCARD_ROWS);
});
