import { expect, test } from "vitest";
import { calendarOf, startOfDay } from "./calendar";
import { formatUtcBeside, readLocalTime } from "./zoned-time";

const at = (time: string) => new Date(`${time}Z`);

test.each([
  ["2030-05-18T19:45", "Europe/London", "2030-05-18T18:45"],
  ["2030-03-31T02:00", "Europe/London", "2030-03-31T01:00"],
  ["2030-01-01T03:00:30", "Asia/Kathmandu", "2029-12-31T21:15:30"],
])("%s in %s is one instant", (text, zone, utc) => {
  expect(readLocalTime(text, zone)).toEqual({ kind: "exact", at: at(utc) });
});

test.each([
  ["2030-03-31T01:30", "Europe/London", "skipped", "2030-03-31T00:30", "2030-03-31T01:30"],
  ["2030-10-27T01:30", "Europe/London", "repeated", "2030-10-27T00:30", "2030-10-27T01:30"],
  ["2030-11-03T01:00", "America/New_York", "repeated", "2030-11-03T05:00", "2030-11-03T06:00"],
  ["2030-04-07T01:45", "Australia/Lord_Howe", "repeated", "2030-04-06T14:45", "2030-04-06T15:15"],
])("%s in %s is %s, and has two readings", (text, zone, kind, earlier, later) => {
  expect(readLocalTime(text, zone)).toEqual({ kind, earlier: at(earlier), later: at(later) });
});

test.each(["", "2030-05-18", "2030-02-30T10:00", "2030-05-18T10:00Z"])("%j is no local time", (text) => {
  expect(readLocalTime(text, "UTC")).toBeNull();
});

test("UTC gets its own day where that differs", () => {
  expect(formatUtcBeside(at("2030-05-18T18:45"), "Europe/London")).toBe("18:45 UTC");
  expect(formatUtcBeside(at("2030-05-18T23:30"), "Europe/London")).toBe("Sat 18 May, 23:30 UTC");
});

test.each([
  ["2030-03-31", 23, 2],
  ["2030-06-01", 24, 3],
  ["2030-10-27", 25, 4],
])("%s has %i hours in London, and 03:00 comes after %i", (date, hours, untilThree) => {
  const { from, to, ticks } = calendarOf({ date, days: 1, zone: "Europe/London" });
  expect(to.getTime() - from.getTime()).toBe(hours * 3_600_000);
  expect(ticks).toHaveLength(hours);
  expect(ticks.findIndex(({ label }) => label === "03:00")).toBe(untilThree);
});

test("each day of a week starts at its own midnight, or as soon after as there is", () => {
  const week = calendarOf({ date: "2030-10-26", days: 7, zone: "Europe/London" });
  expect(week.ticks.slice(1, 3)).toEqual([
    { at: at("2030-10-26T23:00"), label: "Sun 27 Oct" },
    { at: at("2030-10-28T00:00"), label: "Mon 28 Oct" },
  ]);
  expect(week).toMatchObject({ previous: "2030-10-19", next: "2030-11-02" });
  expect(startOfDay("2018-11-04", "America/Sao_Paulo")).toEqual(at("2018-11-04T03:00"));
});
