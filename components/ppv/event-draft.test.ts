import { expect, test } from "vitest";
import { draftOf, readDraft, withZone } from "./event-draft";

// Both are 01:30 in London, on the night that the clocks go back.
const EVENT = {
  title: "The long hour",
  timeZone: "Europe/London",
  start: new Date("2030-10-27T00:30:00Z"),
  stop: new Date("2030-10-27T01:30:20Z"),
  leadInMinutes: 5,
  overrunMinutes: 0,
};
const TIMES = { start: EVENT.start.toISOString(), stop: EVENT.stop.toISOString() };

test("an event in the repeated hour comes back from its form unmoved", () => {
  expect(readDraft(draftOf(EVENT))).toEqual({ details: { ...EVENT, ...TIMES }, errors: {} });
});

test("a repeated time is not guessed", () => {
  const draft = { ...draftOf(EVENT), start: { text: "2030-10-27T01:15", side: null } };
  expect(readDraft(draft)).toEqual({ details: null, errors: { start: "Say below which time you mean." } });
});

test("another zone keeps the instants, or keeps the wall and asks again", () => {
  expect(readDraft(withZone(draftOf(EVENT), "Asia/Tokyo", "instants")).details).toMatchObject(TIMES);
  expect(readDraft(withZone(draftOf(EVENT), "Asia/Tokyo", "wall")).details?.start).toBe(
    "2030-10-26T16:30:00.000Z",
  );
  expect(readDraft(withZone(draftOf(EVENT), "Europe/Lisbon", "wall")).details).toBeNull();
});
