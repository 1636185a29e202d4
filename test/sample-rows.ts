// A small OLT that tests can read at a glance.

export const [FILM, SPORT, KIDS, NEWS] = ["239.1.0.1", "239.1.0.2", "239.1.0.3", "239.1.0.4"];

export const channels = [
  { address: FILM, key: 1, vci: 32 },
  { address: SPORT, key: 2048, vci: 33 },
  { address: KIDS, key: 4095, vci: 34 },
  { address: NEWS, key: 0, vci: 35 },
];

export const [first, second, third] = [101, 102, 103].map((port) => ({ onu: 0, port }));

export function people(count: number, keys: number[] = []) {
  return Array.from({ length: count }, (_, n) => ({ onu: 0, port: 101 + n, keys }));
}

export const everyone = { filter: { olt: "a" } };

export function runningNow() {
  return { start: new Date(Date.now() - 3_600_000), stop: new Date(Date.now() + 3_600_000) };
}
