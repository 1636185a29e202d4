/** Timers fire late by about this much, so a start may make up for that much lost time. */
const TIMER_SLACK_MS = 4;

/** Admits requests first come, first served, within a limit on those outstanding and on their rate. */
export class Limiter {
  private readonly queue = new Set<() => void>();
  private readonly gapMs: number;
  private free: number;
  private nextStartAt = 0;
  private timer: NodeJS.Timeout | null = null;

  constructor(limits: { maxOutstanding: number; maxRequestsPerSecond: number }) {
    this.free = limits.maxOutstanding;
    this.gapMs = limits.maxRequestsPerSecond > 0 ? 1000 / limits.maxRequestsPerSecond : 0;
  }

  /** Calls `start` in its turn. The returned function gives up the slot, or the place in the queue. */
  enter(start: () => void): () => void {
    let state: "waiting" | "admitted" | "left" = "waiting";
    const admit = (): void => {
      state = "admitted";
      // Not at once, so that the caller holds the returned function by then.
      queueMicrotask(() => state === "admitted" && start());
    };
    this.queue.add(admit);
    this.admitWaiting();
    return () => {
      if (state === "admitted") this.free++;
      state = "left";
      this.queue.delete(admit);
      this.admitWaiting();
    };
  }

  private admitWaiting(): void {
    if (this.timer) clearTimeout(this.timer);
    this.timer = null;
    for (const admit of this.queue) {
      if (this.free === 0) return;
      const now = performance.now();
      if (now < this.nextStartAt) {
        this.timer = setTimeout(() => this.admitWaiting(), Math.ceil(this.nextStartAt - now));
        return;
      }
      this.nextStartAt = (now - this.nextStartAt > TIMER_SLACK_MS ? now : this.nextStartAt) + this.gapMs;
      this.free--;
      this.queue.delete(admit);
      admit();
    }
  }
}
