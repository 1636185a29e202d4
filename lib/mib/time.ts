export const TIME_FORMATS = ["dateAndTime11", "dateAndTime8", "generalizedTime", "isoBasic"] as const;
export type TimeFormat = (typeof TIME_FORMATS)[number];

const PLUS = 0x2b;
const MINUS = 0x2d;
const ASCII_TIME = /^(\d{4})(\d\d)(\d\d)(T?)(\d\d)(\d\d)(\d\d)Z\0?$/;

/** A `startTime` or `stopTime` in UTC, to the whole second. */
export function encodeTime(time: Date, format: TimeFormat): Uint8Array {
  if (format === "generalizedTime" || format === "isoBasic") {
    const basic = time.toISOString().replace(/[-:]|\.\d+/g, "");
    return new TextEncoder().encode(format === "isoBasic" ? basic : basic.replace("T", ""));
  }
  const year = time.getUTCFullYear();
  const date = [year >> 8, year & 0xff, time.getUTCMonth() + 1, time.getUTCDate()];
  const clock = [time.getUTCHours(), time.getUTCMinutes(), time.getUTCSeconds(), 0];
  return Uint8Array.from([...date, ...clock, ...(format === "dateAndTime11" ? [PLUS, 0, 0] : [])]);
}

/** Reads any of the four formats, which their lengths keep apart. Null for anything else. */
export function decodeTime(octets: Uint8Array): { time: Date; format: TimeFormat } | null {
  return octets.length === 8 || octets.length === 11 ? decodeDateAndTime(octets) : decodeAscii(octets);
}

function decodeDateAndTime(octets: Uint8Array): ReturnType<typeof decodeTime> {
  const [high = 0, low = 0, ...rest] = octets;
  const [tenths = 0, sign = PLUS, zoneHours = 0, zoneMinutes = 0] = rest.slice(5);
  const local = toInstant([(high << 8) | low, ...rest.slice(0, 5)]);
  if (local === null || tenths > 9 || zoneHours > 14 || zoneMinutes > 59) return null;
  if (sign !== PLUS && sign !== MINUS) return null;
  const zoneMs = (sign === PLUS ? 1 : -1) * (zoneHours * 60 + zoneMinutes) * 60_000;
  return {
    time: new Date(local + tenths * 100 - zoneMs),
    format: octets.length === 8 ? "dateAndTime8" : "dateAndTime11",
  };
}

function decodeAscii(octets: Uint8Array): ReturnType<typeof decodeTime> {
  const match = ASCII_TIME.exec(new TextDecoder().decode(octets));
  if (!match) return null;
  const instant = toInstant([...match.slice(1, 4), ...match.slice(5)].map(Number));
  if (instant === null) return null;
  return { time: new Date(instant), format: match[4] ? "isoBasic" : "generalizedTime" };
}

function toInstant([year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0]: number[]):
  number | null {
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  const isRealDate = midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day;
  // Second 60 is a leap second.
  if (!isRealDate || hour > 23 || minute > 59 || second > 60) return null;
  return midnight.getTime() + ((hour * 60 + minute) * 60 + second) * 1000;
}
