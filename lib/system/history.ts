import { z } from "zod";
import { upsertRows } from "@/lib/db/bulk";
import { db, type Database } from "@/lib/db/client";
import { findOlt } from "@/lib/inventory/find-olt";
import type { SlotHealth } from "./slots";

// A row holds one slot's day: for each quarter of an hour, one octet for each figure, in per cent.

export const HISTORY_DAYS = 7;
export const STEP_MS = 15 * 60_000;
const DAY_MS = 86_400_000;
const FIGURES = ["cpuAverage", "cpuPeak", "memoryPercent"] as const;
const DAY_OCTETS = (DAY_MS / STEP_MS) * FIGURES.length;
const UNKNOWN = 0xff;

/** A quarter of an hour in which a slot was read, with the highest of each figure. */
export interface HealthPoint extends Record<(typeof FIGURES)[number], number | null> {
  at: Date;
}

export interface HealthHistory {
  from: Date;
  to: Date;
  slots: { slot: number; points: HealthPoint[] }[];
}

export const historyFilter = z.strictObject({
  days: z.coerce.number().int().min(1).max(HISTORY_DAYS).optional(),
  slot: z.coerce.number().int().min(1).max(65_535).optional(),
});

export async function recordHealth(
  tx: Database,
  { oltId, slots, at }: { oltId: number; slots: SlotHealth[]; at: Date },
): Promise<void> {
  const day = dayOf(at.getTime());
  const offset = Math.floor((at.getTime() - day.getTime()) / STEP_MS) * FIGURES.length;
  const stored = await tx.slotDay.findMany({ where: { oltId, day } });
  const rows = slots.map((health) => {
    const samples = Buffer.alloc(DAY_OCTETS, UNKNOWN);
    samples.set(stored.find(({ slot }) => slot === health.slot)?.samples ?? []);
    const figures = figuresOf(health);
    FIGURES.forEach((figure, n) => {
      const value = figures[figure];
      if (value !== null)
        samples[offset + n] = Math.min(100, Math.max(value, known(samples[offset + n]) ?? 0));
    });
    return { oltId, day, slot: health.slot, samples: `\\x${samples.toString("hex")}` };
  });
  await upsertRows(tx, "SlotDay", { key: ["oltId", "day", "slot"], rows });
}

/** A stopped monitor repeats old figures, which must not pass for new ones. */
function figuresOf({
  stale,
  cpuAverage,
  cpuSamples,
  memoryTotalMb,
  memoryUsedMb,
}: SlotHealth): Omit<HealthPoint, "at"> {
  return {
    cpuAverage: stale ? null : cpuAverage,
    cpuPeak: stale || cpuSamples.length === 0 ? null : Math.max(...cpuSamples),
    memoryPercent:
      memoryTotalMb && memoryUsedMb !== null ? Math.round((100 * memoryUsedMb) / memoryTotalMb) : null,
  };
}

export async function getHealthHistory({
  name,
  days = 1,
  slot,
}: { name: string } & z.infer<typeof historyFilter>): Promise<HealthHistory> {
  const { id: oltId } = await findOlt(db(), name);
  const to = new Date((Math.floor(Date.now() / STEP_MS) + 1) * STEP_MS);
  const from = new Date(to.getTime() - days * DAY_MS);
  const rows = await db().slotDay.findMany({
    where: { oltId, slot, day: { gte: dayOf(from.getTime()) } },
    orderBy: [{ slot: "asc" }, { day: "asc" }],
  });
  const slots = [...new Set(rows.map((row) => row.slot))].map((id) => ({
    slot: id,
    points: rows
      .filter((row) => row.slot === id)
      .flatMap(pointsOf)
      .filter(({ at }) => at >= from),
  }));
  return { from, to, slots };
}

function pointsOf({ day, samples }: { day: Date; samples: Uint8Array }): HealthPoint[] {
  const points: HealthPoint[] = [];
  for (let step = 0; step * FIGURES.length < samples.length; step++) {
    const [cpuAverage = null, cpuPeak = null, memoryPercent = null] = FIGURES.map((_, n) =>
      known(samples[step * FIGURES.length + n]),
    );
    if ((cpuAverage ?? cpuPeak ?? memoryPercent) !== null)
      points.push({ at: new Date(day.getTime() + step * STEP_MS), cpuAverage, cpuPeak, memoryPercent });
  }
  return points;
}

export async function pruneHealth(): Promise<void> {
  await db().slotDay.deleteMany({ where: { day: { lt: dayOf(Date.now() - HISTORY_DAYS * DAY_MS) } } });
}

function known(octet: number | undefined): number | null {
  return octet === undefined || octet === UNKNOWN ? null : octet;
}

function dayOf(ms: number): Date {
  return new Date(ms - (ms % DAY_MS));
}
