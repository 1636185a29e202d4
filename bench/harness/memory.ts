import { readFileSync } from "node:fs";

const SAMPLE_EVERY_MS = 100;

/**
 * The most memory, in MB, that Lineup's Node processes have resident together while `work` runs.
 * The files that they map, chiefly Node itself, are shared and count once. Linux only.
 */
export async function peakMemory(supervisor: number, work: () => Promise<unknown>): Promise<number> {
  const children = proc(supervisor, `task/${supervisor}/children`).trim().split(" ").map(Number);
  const pids = [supervisor, ...children.filter((pid) => !proc(pid, "cmdline").includes("postgres"))];
  let peak = 0;
  const timer = setInterval(() => {
    const statuses = pids.map((pid) => proc(pid, "status"));
    const [own, mapped] = [/RssAnon:\s*(\d+)/, /RssFile:\s*(\d+)/].map((line) =>
      statuses.map((status) => (Number(line.exec(status)?.[1]) * 1024) / 1e6),
    );
    peak = Math.max(
      peak,
      (own ?? []).reduce((a, b) => a + b, Math.max(...(mapped ?? []))),
    );
  }, SAMPLE_EVERY_MS);
  await work().finally(() => clearInterval(timer));
  return peak;
}

function proc(pid: number, file: string): string {
  return readFileSync(`/proc/${pid}/${file}`, "utf8");
}
