import { availableParallelism } from "node:os";
import path from "node:path";
import { defineConfig } from "vitest/config";

const root = import.meta.dirname;

/** These are long and wait much, which leaves room for the static checks that `npm test` starts beside them. */
const EARLY = ["test/command/*.test.ts", "test/difficult-olts.test.ts"];

/** These replace modules or timers, or start a worker, and so each gets a process to itself. */
const ISOLATED = [
  "lib/snmp/{session,limiter}.test.ts",
  "lib/runtime/worker/run-pools.test.ts",
  "test/guards.test.ts",
];

const common = {
  // These catch a hang. They leave room for a busy machine and say nothing about speed.
  testTimeout: 60_000,
  hookTimeout: 60_000,
  // Many polls open a connection or start a process, which would crowd out what they wait for.
  expect: { requireAssertions: true, poll: { timeout: 30_000, interval: 100 } },
  unstubEnvs: true,
};
// An early test runs several processes. The others often wait for Postgres or a socket, and leave a core idle.
const first = { ...common, sequence: { groupOrder: 1 }, maxWorkers: availableParallelism() };
const second = { ...common, sequence: { groupOrder: 2 }, maxWorkers: availableParallelism() + 1 };
const resolve = { alias: { "@": root, "server-only": path.join(root, "node_modules/server-only/empty.js") } };

export default defineConfig({
  resolve,
  test: {
    ...common,
    globalSetup: "test/global-setup.ts",
    projects: [
      { resolve, test: { ...first, name: "early", include: EARLY, isolate: false } },
      { resolve, test: { ...second, name: "isolated", include: ISOLATED } },
      {
        resolve,
        test: {
          ...second,
          name: "shared",
          include: ["{app,components,lib,scripts,test}/**/*.test.{ts,tsx}"],
          exclude: [...EARLY, ...ISOLATED],
          // Loading Prisma and the rest, and warming them up, takes longer than most files' tests.
          isolate: false,
        },
      },
    ],
  },
});
