import { describe, expect, onTestFinished, test } from "vitest";
import { startAgent, type AgentOptions } from "@/lib/agent/start-agent";
import { snapshotSchema } from "@/lib/agent/store/snapshot";
import { runTool, withoutTools } from "./net-snmp-tools";

// The OIDs and numbers are written out, so that a mistake in the declarations cannot cancel itself.
const ROOT = ".1.3.6.1.4.1.637.61.1.9";

async function start(options: AgentOptions = {}) {
  const agent = await startAgent({ ...options, switches: { isam: true, ...options.switches } });
  onTestFinished(() => agent.close());
  const run = (tool: string, rest: string) =>
    runTool(`${tool} -v2c -c private 127.0.0.1:${agent.port} ${rest.replaceAll("~", ROOT)}`);
  const set = async (varbinds: string) =>
    /Reason: \(?(\w+)/.exec((await run("snmpset", varbinds)).errors)?.[1] ?? "noError";
  return { agent, run, set };
}

describe.skipIf(withoutTools)("the reference ISAM, through Net-SNMP's tools", () => {
  test("takes each type of value, and a walk gives them back", async () => {
    const { run, set } = await start({ now: () => Date.parse("2024-01-01T00:03:00Z") });
    const scalars = "~.3.0 s node-7 ~.24.0 i -300 ~.22.1.0 x 0aff80000001 ~.67.0 a 192.0.2.9 ~.41.0 i 1";
    const dates = "~.63.1.2.480 u 3919000000 ~.63.1.3.480 u 3939000000 ~.63.1.6.480 i 4";
    const file = "~.53.4.1.2.1 i 1 ~.53.4.1.4.1 i 2 ~.53.4.1.5.1 i 4355 ~.53.4.1.7.1 s lt1";
    expect(await set([scalars, dates, file].join(" "))).toBe("noError");
    const { ok, output } = await run("snmpbulkwalk", "~");
    expect(ok).toBe(true);
    for (const line of [
      '3.0 = STRING: "node-7"',
      "24.0 = INTEGER: -300",
      "22.1.0 = Hex-STRING: 0A FF 80 00 00 01",
      "67.0 = IpAddress: 192.0.2.9",
      "41.0 = INTEGER: 1",
      "17.1.0 = Counter32: 0",
      `29.1.1.2.4353 = INTEGER: ${3_913_056_000 - 2 ** 32}`,
      "29.2.1.1.4353 = Gauge32: 3072",
      "63.1.2.480 = Gauge32: 3919000000",
      "63.1.5.480 = INTEGER: 1",
      "53.5.1.6.1 = INTEGER: 1",
    ])
      expect(output).toContain(`${ROOT}.${line}`);
  });

  test("refuses what the MIB forbids, and then keeps none of the SET", async () => {
    const { agent, set } = await start({ switches: { isamObjects: "all" } });
    const refusals = {
      "~.24.0 i 841": "wrongValue",
      "~.24.0 s 60": "wrongType",
      "~.22.1.0 x 0a0b": "wrongLength",
      "~.5.0 i 17": "wrongValue",
      "~.10.0 i 2": "notWritable",
      "~.29.1.1.5.4353 i 3": "wrongValue",
      "~.36.1.2.21 x 000000000000": "noCreation",
      "~.36.1.2.1 x 001a2b000000 ~.36.1.3.1 x 001a2c000000": "inconsistentValue",
      "~.63.1.6.780 i 4": "inconsistentValue",
      "~.53.4.1.2.1 i 1 ~.53.4.1.4.1 i 2 ~.53.4.1.5.1 i 4355": "inconsistentValue",
    };
    const answers = await Promise.all(
      Object.keys(refusals).map((varbinds) => set(`~.3.0 s kept ${varbinds}`)),
    );
    expect(answers).toEqual(Object.values(refusals));
    expect(agent.isam.scalars.asamSystemID).toBe("");
  });

  test("tells only its progress while it starts", async () => {
    let now = 0;
    const { run, set } = await start({ now: () => now, switches: { startUpSeconds: 50 } });
    now = 20_000;
    expect((await run("snmpget", "~.15.0")).output).toContain("INTEGER: 40");
    expect((await run("snmpget", ".1.3.6.1.2.1.1.3.0")).errors).toContain("genError");
    expect(await set("~.3.0 s early")).toBe("genError");
    now = 50_000;
    expect(await set("~.3.0 s ready")).toBe("noError");
  });
});

test("an ISAM goes on from its snapshot, or from one without an ISAM, and reports what it loses", async () => {
  const { agent: first } = await start();
  first.isam.put("scalars", 0, { asamSystemID: "node-7" });
  const snapshot = snapshotSchema.parse(JSON.parse(JSON.stringify(first.snapshot())));
  const { agent: older } = await start({ snapshot: { ...snapshot, isam: undefined } });
  expect(older.isam.scalars).toMatchObject({ asamSystemID: "", asamSysStatusBitMap: 1 });

  const { agent } = await start({ snapshot });
  expect(agent.isam.scalars).toMatchObject({ asamSystemID: "node-7", asamSysStatusBitMap: 1 });
  agent.wipe();
  agent.restart();
  expect(agent.isam.scalars).toMatchObject({ asamSystemID: "", asamSysStatusBitMap: 0b1_0100 });
});
