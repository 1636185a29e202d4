import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeTime, encodeTime, TIME_FORMATS } from "./time";

const SEEDED = { seed: 610 };
const KICK_OFF = new Date("2027-03-06T19:45:09Z");
const hex = (text: string) => Buffer.from(text, "hex");

describe("times", () => {
  it.each([
    ["dateAndTime11", hex("07eb0306132d09002b0000")],
    ["dateAndTime8", hex("07eb0306132d0900")],
    ["generalizedTime", Buffer.from("20270306194509Z")],
    ["isoBasic", Buffer.from("20270306T194509Z")],
  ] as const)("have known octets as %s", (format, octets) => {
    expect(Buffer.from(encodeTime(KICK_OFF, format))).toEqual(octets);
    expect(decodeTime(octets)).toEqual({ time: KICK_OFF, format });
  });

  it.each([
    ["a zone ahead of UTC", hex("07eb0307010f09002b051e")],
    ["a zone behind UTC", hex("07eb03060f2d09002d0400")],
    ["a closing NUL", Buffer.from("20270306194509Z\0")],
  ])("are read with %s", (_, octets) => {
    expect(decodeTime(octets)?.time).toEqual(KICK_OFF);
  });

  it.each([
    ["nothing", hex("")],
    ["zeros", hex("0000000000000000")],
    ["30 February", Buffer.from("20270230194509Z")],
    ["hour 24", hex("07eb0306182d0900")],
    ["a zone without a sign", hex("07eb0306132d0900000000")],
    ["local time", Buffer.from("20270306194509")],
  ])("are not made of %s", (_, octets) => {
    expect(decodeTime(octets)).toBeNull();
  });

  it("come back to the whole second in every format", () => {
    const instants = fc.date({ min: new Date(0), max: new Date("9999-12-31"), noInvalidDate: true });
    const roundTrip = fc.property(instants, fc.constantFrom(...TIME_FORMATS), (instant, format) => {
      const time = new Date(Math.floor(instant.getTime() / 1000) * 1000);
      expect(decodeTime(encodeTime(instant, format))).toEqual({ time, format });
    });
    fc.assert(roundTrip, SEEDED);
  });

  it("are null or valid, whichever octet is damaged", () => {
    const damaged = fc.property(
      fc.constantFrom(...TIME_FORMATS),
      fc.nat(15),
      fc.nat(255),
      (format, at, octet) => {
        const octets = encodeTime(KICK_OFF, format).fill(octet, at, at + 1);
        expect(decodeTime(octets)?.time.getTime()).not.toBeNaN();
      },
    );
    fc.assert(damaged, { ...SEEDED, numRuns: 500 });
  });
});
