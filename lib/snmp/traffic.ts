import { z } from "zod";

const RECENT_REQUESTS = 50;
/** The weight of a new sample in the smoothed round-trip time, as in TCP. */
const SMOOTHING = 1 / 8;

const recentRequest = z.object({
  /** RFC 3339. */
  at: z.string(),
  operation: z.enum(["get", "getNext", "getBulk", "set"]),
  /** The objects asked for, in words. Never a value, a community or a user. */
  what: z.string(),
  /** Varbinds asked for or written. */
  size: z.number(),
  /** `ok`, `timeout`, the OLT's error status, or what else became of it. */
  outcome: z.string(),
  ms: z.number(),
});
export type RecentRequest = z.infer<typeof recentRequest>;

export const traffic = z.object({
  /** Each retry counts as a request. */
  requests: z.number(),
  answers: z.number(),
  timeouts: z.number(),
  bytesReceived: z.number(),
  roundTripMs: z.number().nullable(),
  /** RFC 3339. */
  lastAnswerAt: z.string().nullable(),
  /** Newest first. */
  recent: z.array(recentRequest),
});
export type Traffic = z.infer<typeof traffic>;

/** Reads what a session saved. Anything else counts as no traffic yet. */
export function parseTraffic(saved: unknown): Traffic {
  const none = { requests: 0, answers: 0, timeouts: 0, bytesReceived: 0 };
  return traffic.safeParse(saved).data ?? { ...none, roundTripMs: null, lastAnswerAt: null, recent: [] };
}

export type Sent = Omit<RecentRequest, "at"> & { at: number };

/** Counts what a session sends and hears, going on from an earlier session's figures. */
export class TrafficLog {
  private readonly totals: Traffic;
  private readonly sent: Sent[] = [];
  private lastAnswerAt: number | null = null;

  constructor(saved: unknown) {
    this.totals = parseTraffic(saved);
  }

  begin({ operation, what, size }: Pick<Sent, "operation" | "what" | "size">): Sent {
    const entry = { operation, what, size, at: Date.now(), outcome: "waiting", ms: 0 };
    this.totals.requests++;
    if (this.sent.push(entry) > RECENT_REQUESTS) this.sent.shift();
    return entry;
  }

  end(entry: Sent, outcome: string, ms: number): void {
    if (outcome === "timeout") this.totals.timeouts++;
    entry.outcome = outcome;
    entry.ms = tenths(ms);
  }

  countAnswer({ ms, bytes }: { ms: number; bytes: number }): void {
    const before = this.totals.roundTripMs ?? ms;
    this.totals.roundTripMs = before + (ms - before) * SMOOTHING;
    this.totals.answers++;
    this.totals.bytesReceived += bytes;
    this.lastAnswerAt = Date.now();
  }

  toJSON(): Traffic {
    const { roundTripMs, lastAnswerAt, recent } = this.totals;
    const sent = this.sent.map((entry) => ({ ...entry, at: new Date(entry.at).toISOString() }));
    return {
      ...this.totals,
      roundTripMs: roundTripMs === null ? null : tenths(roundTripMs),
      lastAnswerAt: this.lastAnswerAt === null ? lastAnswerAt : new Date(this.lastAnswerAt).toISOString(),
      recent: [...sent.reverse(), ...recent].slice(0, RECENT_REQUESTS),
    };
  }
}

function tenths(ms: number): number {
  return Math.round(ms * 10) / 10;
}
