import { describe, expect, it } from "vitest";
import { describeTuning } from "./tuning";

const limit = (size: number, safe = size) => ({ size, safe, failures: 1, credit: 0 });

describe("describeTuning", () => {
  it.each([null, {}, "nonsense", { limits: { get: 3 } }, { limits: { set: limit(4, 0) } }])(
    "has nothing to say of %j",
    (saved) => {
      expect(describeTuning(saved)).toEqual([]);
    },
  );

  it("says each thing that was adapted", () => {
    const limits = { number: limit(18, 12), bitmap: limit(1), get: limit(1), set: limit(10) };
    expect(
      describeTuning({
        limits,
        slowColumns: { vpi: 3000, ifAlias: 8040 },
        setWaitMs: 5000,
        createAndWait: true,
      }),
    ).toEqual([
      "Walks ask for at most 12 numbers at a time.",
      "Walks read bitmaps one at a time, with GETNEXT.",
      "Each GET carries one value.",
      "Each SET carries at most 10 values.",
      "Reads wait up to 8.1 s for slow columns: ifAlias, vpi.",
      "SETs are slow, so Lineup waits up to 5 s for each.",
      "Rows are created in steps, with createAndWait.",
    ]);
  });
});
