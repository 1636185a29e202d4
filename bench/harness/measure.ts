import type { Traffic } from "@/lib/agent/request-log";
import type { Olts } from "./olts";

/** One run: how long it took, and what the OLT saw of it. */
export interface Sample extends Traffic {
  ms: number;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function sample(olts: Olts, port: number, work: () => Promise<unknown>): Promise<Sample> {
  const before = await olts("traffic", port);
  const ms = await timed(work);
  const after = await olts("traffic", port);
  return { ms, requests: after.requests - before.requests, bytes: after.bytes - before.bytes };
}

/** Runs the contenders in turn, so that a slow spell of the machine falls on all, and gives each one's median run. */
export async function inTurn<Name extends string>(
  runs: number,
  contenders: Record<Name, () => Promise<Sample>>,
): Promise<Record<Name, Sample>> {
  const entries = Object.entries<() => Promise<Sample>>(contenders).map(([name, run]) => ({
    name,
    run,
    samples: [] as Sample[],
  }));
  for (let round = 0; round < runs; round++)
    for (const { run, samples } of entries) samples.push(await run());
  for (const { name, samples } of entries)
    console.error(`  ${name}: ${samples.map(({ ms }) => Math.round(ms)).join(", ")} ms`);
  const medians = entries.map(({ name, samples }) => [name, percentile(samples, 50, ({ ms }) => ms)]);
  return Object.fromEntries(medians) as Record<Name, Sample>;
}

/** By nearest rank. */
export function percentile<Item>(
  items: Item[],
  percent: number,
  valueOf: (item: Item) => number = Number,
): Item {
  const item = items.toSorted((a, b) => valueOf(a) - valueOf(b))[
    Math.ceil((items.length * percent) / 100) - 1
  ];
  if (item === undefined) throw new RangeError("Nothing was measured.");
  return item;
}

/** A figure for work that was not done would mean nothing. */
export function check(what: string, found: number, expected: number): void {
  if (found !== expected) throw new Error(`Expected ${expected} ${what}, and found ${found}.`);
}
