import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { change, record, startOlt } from "@/test/fleet";
import type { CustomerSort } from "./customer-order";
import { listCustomers } from "./list-customers";
import { searchCustomers } from "./search-customers";

useDatabase();

const HUGE = 4_000_000_000;
const NAMES = new Map([
  [1, { name: "Cleo", account: "A-100" }],
  [2, { name: null, account: null }],
  [3, { name: "Ana", account: "A-10" }],
  [4, { name: "Ana", account: null }],
  [5, { name: null, account: "A-2" }],
  [HUGE, { name: "Diana 100%", account: "B-1" }],
]);

async function startNamedOlt() {
  const olt = await startOlt({
    channels: [{ address: "239.0.0.1", key: 1 }],
    customers: [...NAMES.keys()].map((port) => ({ onu: 0, port, keys: [] })),
  });
  for (const [port, data] of NAMES) await db().customer.updateMany({ where: { port }, data });
  return olt;
}

async function portsByPaging(sort: CustomerSort, limit: number) {
  const ports: number[] = [];
  let cursor: string | undefined;
  do {
    const page = await listCustomers({ sort, limit, cursor });
    expect(page.total).toBe(NAMES.size);
    expect(page.items).not.toHaveLength(0);
    ports.push(...page.items.map(({ port }) => port));
    cursor = page.next ?? undefined;
  } while (cursor && ports.length <= NAMES.size);
  return ports;
}

test("pages of any size give each customer once, in order, with blanks last", async () => {
  await startNamedOlt();
  const orders: [CustomerSort, number[]][] = [
    ["port", [1, 2, 3, 4, 5, HUGE]],
    ["-port", [HUGE, 5, 4, 3, 2, 1]],
    ["name", [3, 4, 1, HUGE, 2, 5]],
    ["-name", [HUGE, 1, 4, 3, 5, 2]],
    ["account", [3, 1, 5, HUGE, 2, 4]],
    ["-account", [HUGE, 5, 1, 3, 4, 2]],
  ];
  for (const [sort, ports] of orders) {
    for (const limit of [1, 4, 6])
      expect(await portsByPaging(sort, limit), `${sort} by ${limit}`).toEqual(ports);
  }
});

test("a cursor outlives its customer, and serves no other order", async () => {
  await startNamedOlt();
  const cursor = (await listCustomers({ sort: "name", limit: 3 })).next ?? "";
  await db().customer.deleteMany({ where: { name: "Cleo" } });

  const { items } = await listCustomers({ sort: "name", cursor });
  expect(items.map(({ port }) => port)).toEqual([HUGE, 2, 5]);
  await expect(listCustomers({ sort: "port", cursor })).rejects.toMatchObject({
    code: "invalid",
    field: "cursor",
  });
});

test("each customer's channels go by the keys of their own OLT", async () => {
  const customers = [{ onu: 0, port: 1, keys: [1] }];
  const keyed = (first: number, second: number) => [
    { address: "239.0.0.9", key: first },
    { address: "239.0.0.10", key: second },
  ];
  const a = await startOlt({ name: "a", customers, channels: keyed(1, 2) });
  const b = await startOlt({ name: "b", customers, channels: keyed(2, 1) });
  await change({ action: "grant", channels: ["239.0.0.9"], filter: { olt: b.name } });
  await record({ action: "grant", channels: ["239.0.0.10"], filter: { olt: a.name } });

  const both = ["239.0.0.9", "239.0.0.10"];
  expect((await listCustomers({})).items).toMatchObject([
    { olt: "a", wanted: both, observed: ["239.0.0.9"], pending: 1 },
    { olt: "b", wanted: both, observed: both, pending: 0 },
  ]);
  expect(await listCustomers({ filter: { olt: "b" } })).toMatchObject({ total: 1, items: [{ olt: "b" }] });
});

test("search finds names, accounts and ports, the closest first", async () => {
  await startNamedOlt();
  const portsFor = async (q: string) => (await searchCustomers({ q })).map(({ port }) => port);
  await db().customer.updateMany({ where: { port: 1 }, data: { name: "Adriana" } });

  expect(await portsFor("ana")).toEqual([3, 4, 1, HUGE]);
  expect(await portsFor("a-10")).toEqual([3, 1]);
  expect(await portsFor("2")).toEqual([2, 5]);
  expect(await portsFor(`0/${HUGE}`)).toEqual([HUGE]);
  expect(await portsFor("%")).toEqual([HUGE]);
});
