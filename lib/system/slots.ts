import { cpuSamplesOf } from "@/lib/mib/asam/codec";
import type { AsamValue } from "@/lib/mib/asam/object";
import { rowsOf, type AsamData } from "@/lib/mib/asam/tables";

export interface SlotHealth {
  slot: number;
  monitor: "running" | "stopped" | "no-board" | null;
  /** The CPU figures are those of the monitor's last run, or were read too long ago. */
  stale: boolean;
  cpuAverage: number | null;
  cpuSamples: number[];
  cpuSamplesFrom: string | null;
  memoryTotalMb: number | null;
  memoryUsedMb: number | null;
}

const MONITOR_STATES: Partial<Record<AsamValue, SlotHealth["monitor"]>> = {
  proceeding: "running",
  idle: "stopped",
  "not-operational": "no-board",
};

/** Every slot that either table has. */
export function slotsOf({ cpu = {}, memory = {} }: AsamData): SlotHealth[] {
  return rowsOf({ ...cpu, ...memory }).map(([slot]) => {
    const row = { ...cpu[slot], ...memory[slot] };
    return {
      slot,
      monitor: MONITOR_STATES[row.operateStatus ?? ""] ?? null,
      stale: row.operateStatus !== undefined && row.operateStatus !== "proceeding",
      cpuAverage: asNumber(row.cpuLoadAverage),
      cpuSamples: cpuSamplesOf(asText(row.cpuLoadDetail) ?? ""),
      cpuSamplesFrom: asText(row.startMonitorTime),
      memoryTotalMb: asNumber(row.totalMemSize),
      memoryUsedMb: asNumber(row.memAbsoluteUsage),
    };
  });
}

export function asNumber(value: AsamValue | undefined): number | null {
  return typeof value === "number" ? value : null;
}

export function asText(value: AsamValue | undefined): string | null {
  return value === undefined ? null : String(value);
}
