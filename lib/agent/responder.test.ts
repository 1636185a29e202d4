import { describe, expect, test, vi } from "vitest";
import { at, HOME, startOlt, UPTIME, type Assignment } from "@/test/agent/client";
import { Device } from "./device";
import { RequestLog } from "./request-log";
import { Responder } from "./responder";
import type { Switches } from "./switches";

const GRANT: Assignment = [at("grantEntitlement", "0.101"), "239.1.0.1"];
const FOR_EVER_MS = 60_000;

/** Fires 100 requests, and gives the ids that were answered. */
async function answeredUnder(switches: Partial<Switches>, seed = 1) {
  const { agent, client } = await startOlt({ switches, seed });
  const last = at("vci", "239.1.0.1");
  for (let n = 0; n < 100; n++) void client.get(UPTIME);
  // Datagrams on loopback keep their order, so a reply to a later request ends the wait.
  await expect
    .poll(() => {
      void client.get(last);
      return client.replies.some(({ oids }) => oids[0] === last);
    })
    .toBe(true);
  await agent.close();
  return client.replies.map(({ id }) => id).filter((id) => id <= 100);
}

describe("the network", () => {
  test("loses datagrams both ways, the same ones for the same seed", async () => {
    const answered = await answeredUnder({ lossPercent: 30 });
    expect(answered.length).toBeGreaterThan(35);
    expect(answered.length).toBeLessThan(63);
    expect(await answeredUnder({ lossPercent: 30 })).toEqual(answered);
    expect(await answeredUnder({ lossPercent: 30 }, 2)).not.toEqual(answered);
  });

  test("duplicates them both ways", async () => {
    const { agent, client } = await startOlt({ switches: { duplicatePercent: 100 } });
    await client.get(UPTIME);
    await expect.poll(() => client.replies).toHaveLength(4);
    expect(agent.requests).toHaveLength(2);
  });

  test("lets later datagrams overtake late ones, which still arrive", async () => {
    const { client } = await startOlt({ switches: { latePercent: 50, lateMs: 200 } });
    await Promise.all(Array.from({ length: 20 }, () => client.get(UPTIME)));
    const ids = client.replies.map(({ id }) => id);
    expect(ids).not.toEqual(ids.toSorted((a, b) => a - b));
  });

  test("a silent OLT says nothing", async () => {
    const datagram = (await startOlt()).client.build("get", [[UPTIME, 0]]);
    const device = new Device({ name: "", location: "", now: Date.now, engineBoots: 1 });
    const access = { readCommunity: null, writeCommunity: "private", users: [] };
    const responder = new Responder({ device, access, log: new RequestLog(0), random: Math.random });
    const send = vi.fn();

    device.setSwitches({ silent: true });
    await responder.receive(datagram, send);
    expect(send).not.toHaveBeenCalled();
    device.setSwitches({ silent: false });
    await responder.receive(datagram, send);
    expect(send).toHaveBeenCalledOnce();
  });
});

describe("a slow OLT", () => {
  test("applies a SET at once, and only holds back the reply", async () => {
    const { agent, client } = await startOlt({ switches: { delayMs: FOR_EVER_MS } });
    void client.set(GRANT);
    await expect.poll(() => agent.keysOf(HOME)).toEqual([1]);
    agent.setSwitches({ delayMs: 1 });
    await client.get(UPTIME);
    expect(client.replies.map(({ id }) => id)).toEqual([2]);
  });

  test("applies a late SET after a read that was sent behind it", async () => {
    const { agent, client } = await startOlt({ switches: { setDelayMs: 200 } });
    const [outcome, before] = await Promise.all([
      client.set(GRANT),
      client.read(at("untimedEntitlements1", "0.101")),
    ]);
    expect([outcome, before, agent.keysOf(HOME)]).toEqual(["noError", [Buffer.alloc(256)], [1]]);
  });

  test("is slow over one column, and drops what overloads it", async () => {
    const { agent, client } = await startOlt({ switches: { slowColumnMs: FOR_EVER_MS, maxConcurrent: 2 } });
    const slow = () => void client.getNext(at("untimedEntitlements1"));
    slow();
    await client.get(UPTIME);
    slow();
    void client.get(UPTIME);
    await expect.poll(() => agent.requests.at(3)).toMatchObject({ concurrent: 3, outcome: "unanswered" });
    expect(client.replies.map(({ id }) => id)).toEqual([2]);
  });
});

describe("hooks", () => {
  test("can change the tables between two steps of a walk", async () => {
    const { agent, client } = await startOlt();
    agent.beforeRequest(async ({ oids }) => {
      await Promise.resolve();
      if (oids[0]?.endsWith(".0.101")) agent.customers.remove({ onu: 0, port: 102 });
    });
    expect(await client.walk(at("maxMulticastStreams"))).toEqual(["0.101"]);
  });

  test.each([
    ["beforeRequest", []],
    ["afterRequest", [1]],
  ] as const)("%s can drop a SET, leaving keys %j", async (hook, keys) => {
    const { agent, client } = await startOlt();
    const remove = agent[hook](({ type }) => (type === "set" ? "drop" : undefined));
    void client.set(GRANT);
    await client.get(UPTIME);
    expect(client.replies).toHaveLength(1);
    expect(agent.keysOf(HOME)).toEqual(keys);
    remove();
    expect(await client.set(GRANT)).toBe("noError");
  });
});
