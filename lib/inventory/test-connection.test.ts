import { expect, onTestFinished, test } from "vitest";
import { startAgent, type AgentOptions } from "@/lib/agent/start-agent";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { setsReceivedBy, startOlt, V2C } from "@/test/fleet";
import { findOlt } from "./find-olt";
import { testConnection } from "./test-connection";

useDatabase();

async function start(options: AgentOptions = {}) {
  const agent = await startAgent({ customers: 2, channels: 2, ...options });
  onTestFinished(() => agent.close());
  return { agent, trial: { host: agent.host, port: agent.port, snmp: V2C } };
}

test("says what answered, under which root, and what it lacks", async () => {
  const { agent, trial } = await start({ name: "north", root: "draft", switches: { secondBitmap: false } });
  expect(await testConnection(trial)).toMatchObject({
    status: "ok",
    system: { name: "north" },
    root: "draft",
    features: { conditionalAccess: true, secondBitmap: false },
    roundTripMs: expect.any(Number),
  });
  expect(setsReceivedBy(agent)).toEqual([]);
});

test("tells a device without the MIB from a silent one", async () => {
  const { trial } = await start({ name: "switch", switches: { mib: false } });
  expect(await testConnection(trial)).toMatchObject({ status: "no-mib", system: { name: "switch" } });
});

test("tries a silent OLT twice, however many retries are set", async () => {
  const { agent, trial } = await start();
  let heard = 0;
  agent.beforeRequest(() => {
    heard++;
    return "drop";
  });
  const report = await testConnection({ ...trial, settings: { timeoutMs: 100, retries: 10 } });
  expect(report).toMatchObject({
    status: "failed",
    cause: "silent",
    message: expect.stringContaining("community"),
  });
  await expect.poll(() => heard).toBe(2);
});

test("names a wrong SNMPv3 password without repeating it", async () => {
  const user = { user: "lineup", authProtocol: "sha256", authPassword: "the right one" } as const;
  const { trial } = await start({ users: [user] });
  const report = await testConnection({
    ...trial,
    snmp: { version: "3", ...user, authPassword: "hush, a wrong one" },
  });
  expect(report).toMatchObject({ status: "failed", cause: "wrong-credentials" });
  expect(JSON.stringify(report)).not.toContain("hush");
});

test("uses an OLT's stored secrets at its own address only, and stores nothing", async () => {
  const { agent } = await startOlt();
  const before = await findOlt(db(), "a");
  const blank = { olt: "a", host: agent.host, snmp: { version: "2c" } } as const;
  expect(await testConnection({ ...blank, port: agent.port })).toMatchObject({ status: "ok" });
  expect(await findOlt(db(), "a")).toEqual(before);

  const other = await start();
  await expect(testConnection({ ...blank, port: other.agent.port })).rejects.toMatchObject({
    field: "snmp.readCommunity",
  });
  expect(other.agent.requests).toEqual([]);
});
