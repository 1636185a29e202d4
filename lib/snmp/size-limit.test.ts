import { describe, expect, it } from "vitest";
import { SizeLimit } from "./size-limit";
import type { Tuning } from "./tuning";

/** Makes requests of up to 50 varbinds to an agent that takes `most`, and counts those that fail. */
function exercise(limits: Tuning["limits"], most: number, requests: number) {
  const limit = new SizeLimit(limits, "get");
  let failures = 0;
  for (let i = 0; i < requests; i++) {
    const size = Math.min(50, limit.size);
    if (size <= most) limit.passed(size, size === limit.size);
    else limit.unanswered(size, size / 2);
    failures += Number(size > most);
  }
  return failures;
}

describe("SizeLimit", () => {
  it.each([1, 7, 30])("settles near a real limit of %i, and seldom tests it", (most) => {
    const limits: Tuning["limits"] = {};
    expect(exercise(limits, most, 20_000)).toBeLessThanOrEqual(10);
    expect(limits.get?.safe).toBeLessThanOrEqual(most);
    expect(limits.get?.safe).toBeGreaterThanOrEqual(most / 2);
  });

  it("forgets a failure that came by chance", () => {
    const limits: Tuning["limits"] = {};
    new SizeLimit(limits, "get").unanswered(50, 2);
    expect(limits.get?.size).toBe(2);
    exercise(limits, 50, 40);
    expect(limits).toEqual({});
  });

  it("soon forgets what an outage seemed to teach", () => {
    const limits: Tuning["limits"] = {};
    exercise(limits, 0, 20);
    exercise(limits, 50, 50);
    expect(limits).toEqual({});
  });

  it("forgets a real limit once the agent has lost it", () => {
    const limits: Tuning["limits"] = {};
    exercise(limits, 7, 1000);
    exercise(limits, 50, 70_000);
    expect(limits).toEqual({});
  });

  it("learns once from requests that fail together", () => {
    const limit = new SizeLimit({}, "get");
    for (let i = 0; i < 4; i++) limit.refused(40);
    expect(limit.size).toBe(20);
  });

  it("does not take small requests as proof against a limit that the agent stated", () => {
    const limit = new SizeLimit({}, "set");
    limit.refused(20);
    for (let i = 0; i < 1000; i++) limit.passed(1, false);
    expect(limit.size).toBe(10);
  });
});
