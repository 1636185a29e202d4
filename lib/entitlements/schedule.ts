/** An event that has closed still counts for this long, in which it can be extended. */
export const EVENT_AFTERLIFE_MS = 24 * 3_600_000;

/** A pay-per-view event, with its lead-in and overrun included. */
export interface ScheduledEvent {
  id: number;
  title: string;
  channelId: number;
  opensAt: Date;
  closesAt: Date;
}

export interface Timing {
  /** False where the OLT has no timed tables, and Lineup grants and revokes on time itself. */
  hasTimers: boolean;
  /** How far the OLT's clock may be off. It is nothing where that clock plays no part. */
  marginMs: number;
}

export interface Schedule extends Timing {
  events: ReadonlyMap<number, ScheduledEvent>;
}

export const NO_SCHEDULE: Schedule = { events: new Map(), hasTimers: false, marginMs: 0 };
