import { expect, test } from "vitest";
import { DRIFT_KINDS } from "@/lib/entitlements/list-drift";
import { judgeFleet, type DriftCounts, type JudgedOlt } from "./judge-fleet";

const NO_DRIFT = Object.fromEntries(DRIFT_KINDS.map((kind) => [kind, 0])) as DriftCounts;
const NO_ALERTS = { denied: 0, unarmed: 0, held: 0 };

function judge(code: JudgedOlt["condition"]["code"], drift: Partial<DriftCounts> = {}, pendingTargets = 0) {
  const north: JudgedOlt = { name: "north", condition: { code: "ok" }, pendingTargets: 0 };
  return judgeFleet(
    [north, { name: "south", condition: { code }, pendingTargets }],
    {
      ...NO_DRIFT,
      ...drift,
    },
    NO_ALERTS,
  );
}

test("all is well only where every OLT has shown it", () => {
  expect(judge("ok").tone).toBe("good");
  expect(judge("drift", { extra: 3 }).tone).toBe("good");
  expect(judge("ok", {}, 5).tone).toBe("busy");
  for (const code of ["unreachable", "paused", "sync-failed", "first-sync", "misadopted"] as const) {
    expect(judge(code)).toEqual({ tone: "warn", headline: "Lineup cannot vouch for the customers on south" });
  }
});

test("all is not well while an alert stands, though nothing has drifted", () => {
  const tones = Object.keys(NO_ALERTS).map(
    (kind) => judgeFleet([], NO_DRIFT, { ...NO_ALERTS, [kind]: 1 }).tone,
  );
  expect(tones).toEqual(["bad", "bad", "warn"]);
});

test("whatever keeps a paying customer from watching comes first", () => {
  expect(judge("unreachable", { missing: 2, "missing-row": 1 }).headline).toMatch(
    /^3 customers cannot watch/,
  );
  expect(judge("configuration-lost").tone).toBe("bad");
  expect(judge("drift", { "missing-channel": 1 }).tone).toBe("bad");
  expect(judge("drift", { settings: 1 }).tone).toBe("warn");
});
