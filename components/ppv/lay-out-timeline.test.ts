import { expect, test } from "vitest";
import { layOutTimeline } from "./lay-out-timeline";

const STRETCH = { from: new Date(0), to: new Date(128) };
const on = (channel: string, opens: number, closes: number) => ({
  channel,
  channelName: channel,
  opensAt: new Date(opens),
  closesAt: new Date(closes),
});

test("events whose labels would meet get lanes of their own, and none leaves the timeline", () => {
  const rows = layOutTimeline(
    [on("b", -50, 500), on("a", 0, 8), on("a", 16, 24), on("a", 120, 140)],
    STRETCH,
  );
  expect(rows).toMatchObject([
    {
      name: "a",
      lanes: [
        [
          { left: 0, width: 25 },
          { left: 75, width: 25, isFlipped: true },
        ],
        [{ left: 12.5, width: 25 }],
      ],
    },
    { name: "b", lanes: [[{ left: 0, width: 100, isFlipped: false }]] },
  ]);
});
