import { expect, test } from "vitest";
import { countsOf, emptyTally } from "@/lib/changes/counts";
import { futilityOf, whatToType } from "./safeguards";

const reaching = (customers: number, failed = 0) => ({
  customers,
  counts: countsOf([{ ...emptyTally(), pending: customers - failed, failed }]),
});

test("only a change that may cut off over 1,000 customers asks for their number", () => {
  expect(whatToType("revoke", reaching(1000))).toBeNull();
  expect(whatToType("revoke", reaching(1001))?.text).toBe("1,001");
  expect(whatToType("grant", reaching(40_000))).toBeNull();
  expect(whatToType("import-customers", reaching(40_000), { danger: true })?.text).toBe("40,000");
});

test("a change to one row asks for the number of customers behind it", () => {
  expect(whatToType("edit-channel", reaching(0), { danger: true, reach: 1000 })).toBeNull();
  expect(whatToType("edit-channel", reaching(0), { danger: true, reach: 1200 })?.text).toBe("1,200");
  expect(whatToType("remove-channel", reaching(1100), { reach: 1200 })?.text).toBe("1,200");
});

test("the number may be typed with separators", () => {
  const typed = ["1200", "1,200", " 1 200", "120", ""].map((text) =>
    whatToType("revoke", reaching(1200))?.isGiven(text),
  );
  expect(typed).toEqual([true, true, true, false, false]);
});

test("a change that can do nothing is held back, unless it edits the catalogue", () => {
  expect(futilityOf("grant", reaching(0))).toBe("This reaches nobody.");
  expect(futilityOf("grant", reaching(2, 2))).toContain("cannot be done");
  expect(futilityOf("grant", reaching(2, 1))).toBeNull();
  expect(futilityOf("edit-package", reaching(0))).toBeNull();
});
