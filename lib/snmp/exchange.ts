import type { Rejection } from "./failures";
import type { Limiter } from "./limiter";
import { oidsOf, type Reply, type Request } from "./pdu";
import type { Sent, TrafficLog } from "./traffic";
import type { Wire, WireEvent } from "./wire";

const BACK_OFF = 1.15;
const MOST_BACK_OFF = 1.5;

export type Ending =
  | { kind: "reply"; reply: Reply; wire: Wire }
  | { kind: "rejected"; rejection: Rejection }
  | { kind: "socket-error"; systemCode: string }
  | { kind: "silence" | "garbled" | "aborted" };

export interface ExchangeOptions {
  request: Request;
  /** The attempts go to each of these in turn. */
  wires: Wire[];
  attempts: number;
  waitMs: number;
  limiter: Limiter;
  log: TrafficLog;
  maySet?: () => boolean;
  /** Keeps listening after the last timeout, until the wire closes. */
  onLateReply?: (ms: number) => void;
}

/**
 * One request and its retries, each a message of its own that takes its turn at the limiter.
 * A late answer to an earlier attempt still counts, and shows how slow the agent really is.
 */
export class Exchange {
  private readonly wires: Wire[];
  private readonly withdrawals: (() => void)[] = [];
  private attemptsMade = 0;
  private spareAttempts: number;
  private garbled = false;
  private ended = false;
  private current: { entry: Sent; sentAt: number; timer: NodeJS.Timeout } | null = null;
  private leaveLimiter: () => void;

  constructor(
    private readonly options: ExchangeOptions,
    private readonly onEnd: (ending: Ending) => void,
  ) {
    this.wires = [...options.wires];
    // Discovering a restarted engine again is no retry. A SET is never sent twice.
    this.spareAttempts = options.request.operation === "set" ? 0 : 1;
    this.leaveLimiter = options.limiter.enter(() => this.attempt());
  }

  abort(): void {
    this.end({ kind: "aborted" }, "stopped");
  }

  private attempt(): void {
    const { request, waitMs, log, maySet } = this.options;
    if (request.operation === "set" && maySet?.() === false) {
      this.abort();
      return;
    }
    const wire = this.wires[this.attemptsMade % this.wires.length];
    if (!wire) throw new RangeError("An exchange needs a wire.");
    const size = request.operation === "getBulk" ? request.repetitions : oidsOf(request).length;
    const entry = log.begin({ operation: request.operation, what: request.what, size });
    const sentAt = performance.now();
    const timer = setTimeout(
      // After a stall of this process, the answer may already be waiting on the socket.
      () => setImmediate(() => this.current?.entry === entry && this.retry("timeout")),
      waitMs * Math.min(BACK_OFF ** this.attemptsMade++, MOST_BACK_OFF),
    );
    this.current = { entry, sentAt, timer };
    this.withdrawals.push(wire.send(request, (event) => this.hear(event, wire, entry, sentAt)));
  }

  private hear(event: WireEvent, wire: Wire, entry: Sent, sentAt: number): void {
    const isCurrent = this.current?.entry === entry;
    if (this.ended && event.kind !== "reply") return;
    if (event.kind === "reply") {
      const reply = Object.assign(event.reply, { ms: performance.now() - sentAt });
      const outcome = reply.status === "noError" ? "ok" : reply.status;
      this.options.log.countAnswer(reply);
      if (!isCurrent) this.options.log.end(entry, "late", reply.ms);
      if (this.ended) this.options.onLateReply?.(reply.ms);
      this.end({ kind: "reply", reply, wire }, isCurrent ? outcome : "superseded");
    } else if (event.kind === "rejected") {
      this.end(event, "rejected");
    } else if (event.kind === "socket-error") {
      if (!this.wires.includes(wire)) return;
      this.wires.splice(this.wires.indexOf(wire), 1);
      if (this.wires.length === 0) this.end(event, event.systemCode);
      else if (isCurrent) this.retry(event.systemCode, { free: true });
    } else if (isCurrent) {
      this.garbled = true;
      this.retry(event.kind, { free: event.kind === "stale" && this.spareAttempts-- > 0 });
    }
  }

  private retry(outcome: string, { free = false } = {}): void {
    if (free) this.attemptsMade--;
    if (this.attemptsMade >= this.options.attempts) {
      this.end({ kind: this.garbled ? "garbled" : "silence" }, outcome);
      return;
    }
    this.closeAttempt(outcome);
    this.leaveLimiter = this.options.limiter.enter(() => this.attempt());
  }

  private closeAttempt(outcome: string): void {
    if (this.current) {
      clearTimeout(this.current.timer);
      this.options.log.end(this.current.entry, outcome, performance.now() - this.current.sentAt);
    }
    this.current = null;
    this.leaveLimiter();
  }

  private end(ending: Ending, outcome: string): void {
    this.closeAttempt(outcome);
    const lingers = ending.kind === "silence" && this.options.onLateReply;
    if (!lingers) for (const withdraw of this.withdrawals.splice(0)) withdraw();
    if (!this.ended) this.onEnd(ending);
    this.ended = true;
  }
}
