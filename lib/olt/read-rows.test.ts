import { describe, expect, it } from "vitest";
import { CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { linkToAgent } from "@/test/snmp/reference-link";
import { integer, startScriptedAgent } from "@/test/snmp/scripted-agent";
import { connect, V1, V2C } from "@/test/snmp/test-session";
import { readChannels, readCustomerKeys, readCustomers, readTimedLinks } from "./read-rows";

const [ANNA, BEN, NOBODY] = [
  { onu: 0, port: 1 },
  { onu: 0, port: 2 },
  { onu: 9, port: 9 },
];
const POPULATION = {
  channels: [{ address: "239.1.0.1", key: 7 }],
  customers: [{ ...ANNA, keys: [7, 2048], maxKbps: 20_000 }, BEN],
  timedEntries: [
    { entryId: 4, address: "239.1.0.1", start: new Date("2090-01-01"), stop: new Date("2090-01-02") },
  ],
  timedLinks: [{ ...BEN, entryId: 4 }],
};

describe.each([V1, V2C])("reads on SNMPv$version", (credentials) => {
  it("answer in the order asked, with null for a missing row", async () => {
    const { link } = await linkToAgent(POPULATION, { credentials });
    expect(await readCustomers(link, [BEN, NOBODY, ANNA])).toMatchObject([
      BEN,
      null,
      { ...ANNA, maxKbps: 20_000 },
    ]);
    expect(await readChannels(link, ["239.9.9.9", "239.1.0.1"])).toMatchObject([
      null,
      { key: 7, rowState: "active" },
    ]);
    expect(
      await readTimedLinks(
        link,
        [ANNA, BEN].map((each) => ({ ...each, entryId: 4 })),
      ),
    ).toMatchObject([null, BEN]);
  });

  it("give the keys of just the bitmaps asked for", async () => {
    const { link } = await linkToAgent({ ...POPULATION, switches: { trimBitmaps: true } }, { credentials });
    const keysIn = async (...bitmaps: (1 | 2)[]) =>
      (await readCustomerKeys(link, [ANNA, BEN, NOBODY], bitmaps)).map((keys) => keys?.toArray());
    expect(await keysIn(1)).toEqual([[7], [], undefined]);
    expect(await keysIn(2)).toEqual([[2048], [], undefined]);
    expect(await keysIn(1, 2)).toEqual([[7, 2048], [], undefined]);
  });

  it("fit an agent with the smallest message size there is", async () => {
    const { agent, link } = await linkToAgent(
      { channels: 20, customers: 40, switches: { maxReplyBytes: 484 } },
      { credentials },
    );
    const customers = agent.customers.all();
    expect((await readCustomers(link, customers)).map((row) => row?.keys)).toEqual(
      customers.map(({ keys }) => keys),
    );
    expect(agent.requests.filter(({ outcome }) => outcome === "tooBig").length).toBeLessThan(20);
  });
});

it("tells a row without a bitmap from a missing row", async () => {
  const agent = await startScriptedAgent({
    [oidOf("published", CUSTOMER_COLUMNS.customerRowStatus, "0.1")]: integer(1),
  });
  const link = { ...(await linkToAgent()).link, session: connect(agent) };
  expect((await readCustomerKeys(link, [ANNA, NOBODY], [1])).map((keys) => keys?.size)).toEqual([
    0,
    undefined,
  ]);
});
