import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RANGES } from "./channel-change";
import {
  customerInstance,
  ifIndexFromInteger,
  ifIndexToInteger,
  isChannelAddress,
  parseCustomerInstance,
  parseTimedLinkInstance,
  timedLinkInstance,
} from "./row-index";

const SEEDED = { seed: 610 };

describe("row indexes", () => {
  it("take exactly the class D addresses for channels", () => {
    expect(["224.0.0.0", "239.255.255.255"].every(isChannelAddress)).toBe(true);
    const others = [
      "223.255.255.255",
      "240.0.0.0",
      "239.1.1",
      "239.1.1.1.1",
      "239.1.1.256",
      "239.01.1.1",
      "239.1.x.1",
      "",
    ];
    expect(others.filter(isChannelAddress)).toEqual([]);
  });

  it.each(["", "1", "0.0", "1.2.3", "-1.2", "1.4294967296", "1.2e3", "1. 2"])(
    "take %j for no customer",
    (instance) => {
      expect(parseCustomerInstance(instance)).toBeNull();
    },
  );

  it.each(["0.1", "0.1.65536", "0.0.1", "0.1.2.3"])("take %j for no timed link", (instance) => {
    expect(parseTimedLinkInstance(instance)).toBeNull();
  });

  it("come back from their instances", () => {
    const roundTrip = fc.property(
      fc.integer(RANGES.onu),
      fc.integer(RANGES.ifIndex),
      fc.integer(RANGES.timedId),
      (onu, port, entryId) => {
        expect(parseCustomerInstance(customerInstance({ onu, port }))).toEqual({ onu, port });
        expect(parseTimedLinkInstance(timedLinkInstance({ onu, port, entryId }))).toEqual({
          onu,
          port,
          entryId,
        });
      },
    );
    fc.assert(roundTrip, SEEDED);
  });

  it("carry every ifIndex in an Integer32", () => {
    expect(ifIndexToInteger(4_194_316_032)).toBe(-100_651_264);
    const roundTrip = fc.property(fc.integer(RANGES.ifIndex), (ifIndex) => {
      expect(ifIndexToInteger(ifIndex)).toBeLessThan(2 ** 31);
      expect(ifIndexFromInteger(ifIndexToInteger(ifIndex))).toBe(ifIndex);
    });
    fc.assert(roundTrip, SEEDED);
  });
});
