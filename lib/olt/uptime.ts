const WRAP_TICKS = 2 ** 32;
const MS_PER_TICK = 10;
/** Each reading may be this stale, or be rounded to the second. */
const SLACK_MS = 5000;
const CLOCK_DRIFT = 0.02;

/**
 * Whether the agent restarted between two readings of sysUpTime taken `elapsedMs` apart.
 * False when either reading is missing.
 */
export function restartedBetween(readings: {
  ticksBefore: number | null;
  ticksAfter: number | null;
  elapsedMs: number;
}): boolean {
  const { ticksBefore, ticksAfter, elapsedMs } = readings;
  if (ticksBefore === null || ticksAfter === null) return false;
  const elapsed = elapsedMs / MS_PER_TICK;
  const slack = (SLACK_MS + elapsedMs * CLOCK_DRIFT) / MS_PER_TICK;
  const shortfall = ticksBefore + elapsed - ticksAfter;

  // The counter stands where it should, a whole number of wraps later.
  const wraps = Math.round(shortfall / WRAP_TICKS);
  if (wraps > 0 && Math.abs(shortfall - wraps * WRAP_TICKS) <= slack) return false;
  if (ticksAfter < ticksBefore) return true;
  // It went forward, but an agent that was up only briefly may have restarted and passed its old count.
  return shortfall > slack && ticksAfter <= elapsed + slack;
}
