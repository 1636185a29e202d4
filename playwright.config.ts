import { defineConfig } from "@playwright/test";
import { findChromium } from "./e2e/harness/find-chromium";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/harness/global-setup.ts",
  // Runs side by side must not empty each other's folder.
  outputDir: process.env.E2E_OUTPUT_DIR ?? "test-results",
  forbidOnly: true,
  // The browsers share the machine with the console, its worker, Postgres and the OLTs.
  workers: 2,
  fullyParallel: true,
  // These catch a hang, and leave room for a busy machine.
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    launchOptions: { executablePath: await findChromium(), args: ["--disable-gpu"] },
    // No fades: they cost time, and axe would measure contrast in the middle of one.
    contextOptions: { reducedMotion: "reduce" },
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    timezoneId: "UTC",
    screenshot: "only-on-failure",
  },
});
