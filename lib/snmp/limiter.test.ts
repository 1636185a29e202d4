import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Limiter } from "./limiter";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

describe("Limiter", () => {
  it("admits in order of arrival, as slots come free, and skips who has left", async () => {
    const limiter = new Limiter({ maxOutstanding: 2, maxRequestsPerSecond: 0 });
    const started: string[] = [];
    const [a, , c] = ["a", "b", "c", "d", "e"].map((name) => limiter.enter(() => started.push(name)));
    await vi.advanceTimersByTimeAsync(0);
    expect(started).toEqual(["a", "b"]);

    c?.();
    a?.();
    a?.();
    await vi.advanceTimersByTimeAsync(0);
    expect(started).toEqual(["a", "b", "d"]);
  });

  it.each([10, 2000])("starts %i a second, and saves up none while idle", async (rate) => {
    const limiter = new Limiter({ maxOutstanding: 10_000, maxRequestsPerSecond: rate });
    await vi.advanceTimersByTimeAsync(60_000);
    let started = 0;
    for (let i = 0; i < 2 * rate; i++) limiter.enter(() => started++);
    await vi.advanceTimersByTimeAsync(1000);
    expect(started).toBe(rate + 1);
  });
});
