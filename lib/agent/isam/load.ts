import { seededRandom } from "@/lib/agent/random";
import { timeAt } from "@/lib/mib/asam/codec";
import { CPU_SAMPLES } from "@/lib/mib/asam/columns";
import type { AsamRow } from "@/lib/mib/asam/tables";
import type { IsamRow } from "./rows";

// Invented load. It depends only on the slot and the time, so two reads of the same second agree.

const DAY_SECONDS = 86_400;
const PEAK_HOUR_UTC = 20;
const SPIKE_ONE_IN = 40;
/** Zero on the wire. */
const NEVER = "1900-01-01T00:00:00Z";

/** From 0 in the morning to 1 in the evening. */
function busyness(second: number): number {
  return (1 + Math.cos(2 * Math.PI * (second / DAY_SECONDS - PEAK_HOUR_UTC / 24))) / 2;
}

function loadAt(slot: number, second: number): number {
  const random = seededRandom(Math.imul(slot, 7919) + second);
  const usual = (6 + ((slot * 7) % 19)) * (1 + busyness(second)) + 6 * random();
  return Math.round(usual + (random() * SPIKE_ONE_IN < 1 ? 35 * random() : 0));
}

/** The last three minutes, or fewer, that the monitor has run. */
export function cpuCells({ index, since, until }: IsamRow, now: number): AsamRow {
  const end = Math.floor((until ?? now) / 1000);
  const start = since === undefined ? end : Math.max(Math.floor(since / 1000), end - CPU_SAMPLES);
  const loads = Array.from({ length: end - start }, (_, n) => loadAt(index, start + n));
  const detail = Buffer.alloc(CPU_SAMPLES, 0xff);
  detail.set(loads);
  return {
    startMonitorTime: since === undefined ? NEVER : timeAt(start),
    cpuLoadDetail: detail.toString("hex"),
    cpuLoadAverage: Math.round(loads.reduce((sum, load) => sum + load, 0) / Math.max(1, loads.length)),
  };
}

export function memoryUsed({ index, cells }: IsamRow, now: number): number {
  const share = 0.42 + ((index * 5) % 7) * 0.04 + 0.06 * busyness(now / 1000);
  return Math.round(Number(cells.totalMemSize) * share);
}
