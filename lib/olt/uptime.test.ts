import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { restartedBetween } from "./uptime";

const WRAP = 2 ** 32;
const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

describe("restartedBetween", () => {
  it.each([
    ["a steady counter", 1_000_000, 1_006_000, MINUTE_MS, false],
    ["the wrap after 497 days", WRAP - 1000, 5000, MINUTE_MS, false],
    ["a counter that stood still on an agent long up", 9_000_000, 9_000_000, MINUTE_MS, false],
    ["a counter that jumped ahead", 1000, 9_000_000, MINUTE_MS, false],
    ["a missing reading", null, 10, MINUTE_MS, false],
    ["a counter that fell", 1_000_000, 3000, MINUTE_MS, true],
    ["a counter that fell just after a start", 50, 10, 200, true],
    ["a restart a day before the wrap", WRAP - DAY_MS / 10, 3000, MINUTE_MS, true],
    ["a restart that has passed the old count", 60_000, 200_000, 60 * MINUTE_MS, true],
  ])("judges %s", (_, ticksBefore, ticksAfter, elapsedMs, restarted) => {
    expect(restartedBetween({ ticksBefore, ticksAfter, elapsedMs })).toBe(restarted);
  });

  it("sees no restart in any wrap or a drift of one per cent", () => {
    const before = fc.oneof(
      fc.nat(10_000),
      fc.integer({ min: WRAP - 100_000, max: WRAP - 1 }),
      fc.nat(WRAP - 1),
    );
    const elapsed = fc.oneof(fc.nat(60 * MINUTE_MS), fc.integer({ min: 0, max: 600 * DAY_MS }));
    const steady = fc.property(
      before,
      elapsed,
      fc.integer({ min: -100, max: 100 }),
      (ticksBefore, elapsedMs, drift) => {
        const ticksAfter = (ticksBefore + Math.floor((elapsedMs / 10) * (1 + drift / 10_000))) % WRAP;
        expect(restartedBetween({ ticksBefore, ticksAfter, elapsedMs })).toBe(false);
      },
    );
    fc.assert(steady, { seed: 610, numRuns: 1000 });
  });

  it("sees every restart of an agent that had been up for an hour", () => {
    const before = fc.integer({ min: 360_000, max: WRAP - DAY_MS });
    const restarted = fc.property(before, fc.nat(DAY_MS), fc.nat(100), (ticksBefore, elapsedMs, percent) => {
      const ticksAfter = Math.floor((elapsedMs / 10) * (percent / 100));
      expect(restartedBetween({ ticksBefore, ticksAfter, elapsedMs })).toBe(true);
    });
    fc.assert(restarted, { seed: 610, numRuns: 1000 });
  });
});
