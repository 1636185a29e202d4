import type { Cleanup } from "./cleanup";
import type { Sample } from "./measure";

export interface BenchOptions {
  runs: number;
  /** The largest fleet, in standard OLTs. */
  olts: number;
  cleanup: Cleanup;
}

/** One line of the report. One without a target is there for orientation. */
export interface Finding {
  work: string;
  measured: string;
  target?: { text: string; holds: boolean };
}

export type Benchmark = (options: BenchOptions) => AsyncGenerator<Finding>;

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en");
}

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

export function describe({ ms, requests, bytes }: Sample): string {
  return `${seconds(ms)}, ${whole(requests)} requests, ${(bytes / 1e6).toFixed(1)} MB`;
}

export function atMostTimes(limit: number, [value, base]: [number, number]): Finding["target"] {
  return { text: `${(value / base).toFixed(2)}×; at most ${limit}×`, holds: value <= limit * base };
}

export function under(limit: number, value: number, unit: string): Omit<Finding, "work"> {
  return {
    measured: `${whole(value)} ${unit}`,
    target: { text: `under ${whole(limit)} ${unit}`, holds: value < limit },
  };
}

export const TABLE_HEAD = "| Work | Measured | Target | Holds |\n| --- | --- | --- | --- |";

export function tableRow({ work, measured, target }: Finding): string {
  return `| ${work} | ${measured} | ${target?.text ?? ""} | ${target ? (target.holds ? "yes" : "**no**") : ""} |`;
}
