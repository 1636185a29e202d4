import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DEFAULT_SWITCHES } from "@/lib/agent/switches";
import { at, connectTo, openSocket } from "@/test/agent/client";
import { agentCommand } from "./agent";
import { switchesFrom } from "./agent-switch-flags";

const quietCommand = () =>
  agentCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => undefined });
const run = (flags: string) => quietCommand().parseAsync(flags.split(" "), { from: "user" });

test.each(["SIGINT", "SIGTERM"] as const)("it serves what the flags say, until %s", async (signal) => {
  const print = vi.spyOn(console, "log").mockImplementation(() => undefined);
  onTestFinished(() => print.mockRestore());
  const others = process.listeners(signal);
  const running = run(
    "--port 0 --customers 3 --channels 2 --layout integrated --write-community secret --no-second-bitmap",
  );
  await expect
    .poll(() => print.mock.lastCall?.[0])
    .toMatch(/listening on 127\.0\.0\.1:\d+ .*3 customers and 2 channels/);

  const port = Number(/:(\d+)/.exec(print.mock.lastCall?.[0])?.[1]);
  const client = await connectTo({ port }, { community: "secret" });
  expect(await client.walk(at("customerRowStatus"))).toEqual(["0.101", "0.102", "0.103"]);
  expect(await client.walk(at("untimedEntitlements2"))).toEqual([]);

  for (const listener of process.listeners(signal)) if (!others.includes(listener)) listener(signal);
  await running;
  expect(process.listeners(signal)).toEqual(others);
});

test("every switch is a flag, and starts as the agent's own default", () => {
  const command = quietCommand();
  expect(command.options.map((option) => option.attributeName())).toEqual(
    expect.arrayContaining(Object.keys(DEFAULT_SWITCHES)),
  );

  command.parseOptions(
    "--root draft --clock-skew-seconds -30 --sparse --no-link-moves-bit --refuse-rows 0.101".split(" "),
  );
  const moved = {
    root: "draft",
    clockSkewSeconds: -30,
    sparse: true,
    linkMovesBit: false,
    refuseRows: "0.101",
  };
  expect({ ...DEFAULT_SWITCHES, ...switchesFrom(command.opts()) }).toEqual({ ...DEFAULT_SWITCHES, ...moved });
});

describe("what is wrong gets one line", () => {
  test.each([
    ["--customers 5", /required option '--port/],
    ["--port 70000", /--port.*from 0 to 65535/],
    ["--port 0 --customers 1e3", /--customers.*whole number/],
    ["--port 0 --channels 5000", /--channels.*from 0 to 4095/],
    ["--port 0 --root vendor", /published, draft/],
    ["--port 0 --loss-percent 101", /--loss-percent.*from 0 to 100/],
    ["--port 0 --engine-id xyz", /--engine-id.*in hex/],
    ["--port 0 --trap-to 1162", /HOST:PORT/],
    ["--port 0 --trap-to 127.0.0.1:1162 --trap-version 1 --inform", /SNMPv1 has no informs/],
    ["--port 0 --trap-to 127.0.0.1:1162 --trap-version 3", /needs a --user/],
    ["--port 0 --no-communities", /Give a --user/],
    [
      "--port 0 --user noc --auth-protocol sha256 --auth-password short",
      /^--auth-password: .*8 characters\.$/,
    ],
  ])("%s", async (flags, message) => {
    await expect(run(flags)).rejects.toThrow(message);
  });

  test("a taken port", async () => {
    const { port } = (await openSocket()).address();
    await expect(run(`--port ${port}`)).rejects.toThrow(`UDP port ${port} on 127.0.0.1 is already in use.`);
  });
});
