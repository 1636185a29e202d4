import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readLab, sendLabCommand } from "@/lib/lab/lab-client";
import { customerInstance } from "@/lib/mib/row-index";
import { at, connectTo, UPTIME } from "@/test/agent/client";
import { scratchFolder } from "@/test/scratch-folder";
import { startDemoFleet } from "./fleet";

const CHANNEL = "239.1.0.1";

async function start(dataDir: string) {
  const fleet = await startDemoFleet({ dataDir });
  onTestFinished(fleet.close);
  vi.stubEnv("LINEUP_LAB_URL", fleet.labUrl);
  const [olt] = fleet.olts;
  const customer = olt?.ports[0];
  if (!olt || !customer) throw new Error("The fleet is empty.");
  return { fleet, olt, customer, row: customerInstance(customer), client: await connectTo(olt) };
}

/** Gives the first OLT one premium channel and one customer. */
async function fill({ client, olt, row }: Awaited<ReturnType<typeof start>>) {
  const outcome = await client.set(
    [at("entitlementIndex", CHANNEL), 1],
    [at("networkPortId", CHANNEL), olt.networkPort],
    [at("vpi", CHANNEL), 1],
    [at("vci", CHANNEL), 32],
    [at("channelRowStatus", CHANNEL), 4],
    [at("customerRowStatus", row), 4],
  );
  expect(outcome).toBe("noError");
}

test("the fleet starts empty, with both roots and each kind of index", async () => {
  const { fleet } = await start(await scratchFolder());
  const { olts } = await readLab();
  expect(olts.map(({ switches, counts }) => [switches.root, counts.customers + counts.channels])).toEqual([
    ["published", 0],
    ["draft", 0],
    ["published", 0],
    ["draft", 0],
  ]);
  expect(fleet.olts.map(({ ports }) => ports.length > 500)).toEqual([true, true, true, true]);
  expect(fleet.olts.some(({ ports }) => ports.every(({ onu }) => onu === 0))).toBe(true);
  expect(fleet.olts.some(({ ports }) => ports.every(({ port }) => port > 2 ** 31))).toBe(true);
});

test("rows are saved while it runs, and the next start has them, its switches and its ports", async () => {
  const folder = await scratchFolder();
  const first = await start(folder);
  await fill(first);
  await expect
    .poll(() => readFile(path.join(folder, "fleet", `${first.olt.name}.json`), "utf8"))
    .toContain(CHANNEL);
  await sendLabCommand({ command: "set-switches", olt: first.olt.name, switches: { trimBitmaps: true } });
  await first.client.set([at("grantEntitlement", first.row), CHANNEL]);
  await first.fleet.close();

  const second = await start(folder);
  expect(second.olt).toEqual(first.olt);
  expect(await second.client.read(at("untimedEntitlements1", second.row))).toEqual([Buffer.of(0x40)]);
});

test("an OLT whose port was taken meanwhile moves to another", async () => {
  const folder = await scratchFolder();
  const first = await start(folder);
  await first.fleet.close();
  const squatter = createSocket("udp4").bind(first.olt.port, "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");

  const { olt, client } = await start(folder);
  expect(olt.port).not.toBe(first.olt.port);
  expect((await client.get(UPTIME)).status).toBe("noError");
});

test("a damaged file is named, and left as it is", async () => {
  const folder = await scratchFolder();
  const { fleet } = await start(folder);
  await fleet.close();
  const file = path.join(folder, "fleet", "corvin-hill.json");
  await writeFile(file, "{");
  await expect(startDemoFleet({ dataDir: folder })).rejects.toThrow(`${file} is damaged`);
  expect(await readFile(file, "utf8")).toBe("{");
});

describe("the Lab's channel", () => {
  test("tunes, resets the switches and loses the configuration", async () => {
    const demo = await start(await scratchFolder());
    const { client, customer, row } = demo;
    const olt = demo.olt.name;
    await sendLabCommand({ command: "set-switches", olt, switches: { zapsPerMinute: 0 } });
    await fill(demo);
    const tune = () =>
      sendLabCommand({ command: "tune", olt, customer, address: CHANNEL, keepOthers: false });

    expect(await tune()).toEqual({
      tuning: { allowed: false, reason: "The customer does not hold the channel's key." },
      watching: [],
    });
    await client.set([at("grantEntitlement", row), CHANNEL]);
    expect(await tune()).toMatchObject({ tuning: { allowed: true }, watching: [CHANNEL] });

    expect((await readLab()).olts[0]?.moved).toEqual(["zapsPerMinute"]);
    await sendLabCommand({ command: "reset-switches", olt });
    expect((await readLab()).olts[0]?.moved).toEqual([]);

    await sendLabCommand({ command: "lose-configuration", olt });
    expect(await client.walk(at("customerRowStatus"))).toEqual([]);
  });

  test("names what is wrong with a command", async () => {
    const { olt, fleet } = await start(await scratchFolder());
    const set = (switches: Record<string, string | number>) =>
      sendLabCommand({ command: "set-switches", olt: olt.name, switches });
    await expect(set({ lossPercent: "ten" })).rejects.toMatchObject({
      field: "lossPercent",
      message: "Give a whole number from 0 to 100.",
    });
    await expect(set({ warp: 9 })).rejects.toThrow("warp");
    await expect(sendLabCommand({ command: "restart", olt: "nowhere" })).rejects.toMatchObject({
      code: "not-found",
    });
    expect((await fetch(fleet.labUrl, { method: "POST", body: "{" })).status).toBe(400);
  });

  test("does nothing without the token, and does not exist without the demo", async () => {
    const { olt, fleet } = await start(await scratchFolder());
    const body = JSON.stringify({ command: "set-switches", olt: olt.name, switches: { silent: true } });
    for (const url of [new URL("/", fleet.labUrl), `${fleet.labUrl.slice(0, -1)}!`]) {
      expect((await fetch(url, { method: "POST", body })).status).toBe(404);
    }
    expect((await readLab()).olts[0]?.moved).toEqual([]);
    vi.stubEnv("LINEUP_LAB_URL", "");
    await expect(readLab()).rejects.toMatchObject({ code: "not-found" });
  });
});
