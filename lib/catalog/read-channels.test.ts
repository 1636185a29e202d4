import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { change, startOlt } from "@/test/fleet";
import { getChannel } from "./get-channel";
import { listChannels } from "./list-channels";

useDatabase();

const [SPORTS, TWIN, NEWS] = ["239.1.0.1", "239.1.0.2", "239.1.0.10"];
const [ANA, BEN] = [
  { onu: 0, port: 101 },
  { onu: 0, port: 102 },
];

/** On `a` the twin shares the sports channel's key; `b` lacks the twin and has another key. */
async function startFleet() {
  const a = await startOlt({
    channels: [{ address: SPORTS, key: 1 }, { address: TWIN, key: 1 }, { address: NEWS }],
    customers: [ANA, BEN],
  });
  const b = await startOlt({
    name: "b",
    channels: [{ address: SPORTS, key: 3000 }],
    customers: [{ ...ANA, keys: [3000] }],
  });
  const { id } = await db().channel.update({ where: { address: TWIN }, data: { name: "Arena", number: 7 } });
  await db().package.create({ data: { name: "Sports", channelIds: [id] } });
  return { a, b };
}

test("a channel shows each OLT's key, shared keys, and who holds it by any way", async () => {
  const { a } = await startFleet();
  await change({ action: "grant", packages: ["Sports"], customers: [a.place(BEN)] });

  expect(await getChannel({ address: SPORTS })).toMatchObject({
    holders: 2,
    packages: [],
    placements: [
      { olt: "a", wanted: { key: 1 }, holders: 1, sharesKeyWith: [{ address: TWIN, name: "Arena" }] },
      { olt: "b", wanted: { key: 3000 }, observed: { key: 3000 }, holders: 1, sharesKeyWith: [] },
    ],
  });
  expect(await getChannel({ address: NEWS })).toMatchObject({
    placements: [{ holders: null }],
    absentFrom: ["b"],
  });
  await expect(getChannel({ address: "239.0.0.0" })).rejects.toMatchObject({ code: "not-found" });
});

test("the catalogue is filtered and sorted", async () => {
  const { b } = await startFleet();
  b.agent.channels.update(SPORTS, { vci: 99 });
  await b.sync();

  const addresses = async (filter: object) =>
    (await listChannels(filter)).items.map(({ address }) => address);
  expect(await addresses({})).toEqual([TWIN, SPORTS, NEWS]);
  expect(await addresses({ sort: "-address" })).toEqual([NEWS, TWIN, SPORTS]);
  expect(await addresses({ kind: "free" })).toEqual([NEWS]);
  expect(await addresses({ q: "arena" })).toEqual([TWIN]);
  expect(await addresses({ package: "Sports" })).toEqual([TWIN]);
  expect((await listChannels({ olt: "b" })).items).toMatchObject([
    { address: SPORTS, oltCount: 2, driftCount: 1 },
  ]);
  await expect(listChannels({ olt: "c" })).rejects.toMatchObject({ code: "invalid", field: "olt" });
});
