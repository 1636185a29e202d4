import path from "node:path";
import { defineConfig } from "vitest/config";

const root = import.meta.dirname;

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
  // Tests mostly wait for Postgres or a socket, so the default of one core fewer would leave cores idle.
  maxWorkers: "100%",
};
const resolve = { alias: { "@": root, "server-only": path.join(root, "node_modules/server-only/empty.js") } };

export default defineConfig({
  resolve,
  test: {
    ...common,
    globalSetup: "test/global-setup.ts",
    projects: [
      { resolve, test: { ...common, name: "isolated", include: ISOLATED } },
      {
        resolve,
        test: {
          ...common,
          name: "shared",
          include: ["{app,components,lib,scripts,test}/**/*.test.{ts,tsx}"],
          exclude: ISOLATED,
          // Loading Prisma and the rest, and warming them up, takes longer than most files' tests.
          isolate: false,
        },
      },
    ],
  },
});
