import { readFileSync } from "node:fs";

const SAMPLE_EVERY_MS = 100;

/** The highest sum, in MB, of the resident sets of Lineup's Node processes while `work` runs. Linux only. */
export async function peakMemory(supervisor: number, work: () => Promise<unknown>): Promise<number> {
  const children = proc(supervisor, `task/${supervisor}/children`).trim().split(" ").map(Number);
  const pids = [supervisor, ...children.filter((pid) => !proc(pid, "cmdline").includes("postgres"))];
  let peak = 0;
  const timer = setInterval(() => {
    const kibibytes = pids.map((pid) => Number(/VmRSS:\s*(\d+)/.exec(proc(pid, "status"))?.[1]));
    peak = Math.max(peak, (kibibytes.reduce((a, b) => a + b) * 1024) / 1e6);
  }, SAMPLE_EVERY_MS);
  await work().finally(() => clearInterval(timer));
  return peak;
}

function proc(pid: number, file: string): string {
  return readFileSync(`/proc/${pid}/${file}`, "utf8");
}
