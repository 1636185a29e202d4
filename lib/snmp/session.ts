import { isIPv6 } from "node:net";
import type { SnmpCredentials } from "./credentials";
import { SnmpError } from "./errors";
import { Exchange, type Ending } from "./exchange";
import {
  abortedError,
  garbledError,
  rejectedError,
  silenceError,
  socketError,
  unansweredError,
} from "./failures";
import { Limiter } from "./limiter";
import { faultInRequest, type Reply, type Request, type Varbind } from "./pdu";
import { resolveHost } from "./resolve-host";
import { SizeLimit } from "./size-limit";
import { TrafficLog, type Traffic } from "./traffic";
import { parseTuning, type LimitName, type Tuning } from "./tuning";
import { Wire } from "./wire";

export interface SessionSettings {
  timeoutMs: number;
  retries: number;
  maxOutstanding: number;
  /** 0 means no limit. */
  maxRequestsPerSecond: number;
  acceptAnySource: boolean;
  walkRowLimit: number;
  walkSecondsLimit: number;
}

export interface SessionOptions extends SessionSettings {
  host: string;
  port: number;
  credentials: SnmpCredentials;
  /** What an earlier session's `tuning()` and `traffic()` gave. */
  tuning?: unknown;
  traffic?: unknown;
  signal?: AbortSignal;
  /** Asked as each SET is about to leave. One that may not fails with `aborted`. */
  maySet?: () => boolean;
}

export type ReadRequest = Exclude<Request, { operation: "set" }>;

/** What fits in one Ethernet frame over IPv4, so that no datagram is fragmented. */
const DATAGRAM_BYTES = 1472;
/** Twice what the slowest columns of real devices take. */
const SLOW_COLUMN_MS = 10_000;
const SLOW_COLUMN_TIMEOUTS = 10;
const MAX_SET_WAIT_MS = 60_000;
const SET_WAIT_DECAY = 0.9;
const PING: ReadRequest = { operation: "get", oids: ["1.3.6.1.2.1.1.3.0"], what: "sysUpTime" };

/** Sends nothing until it is used. Close it when done. */
export function openSession(options: SessionOptions): SnmpSession {
  return new SnmpSession(options);
}

/** The conversation with one OLT. Secrets are in `#` fields, which no logger or inspector prints. */
export class SnmpSession {
  /** Host and port, as messages name them. */
  readonly target: string;
  readonly version: SnmpCredentials["version"];
  readonly settings: SessionSettings;
  /** The room for varbinds in one datagram. */
  readonly payloadBytes: number;
  /** The live form of `tuning()`, which the walker and the writer add to. */
  readonly learned: Tuning;

  readonly #options: SessionOptions;
  readonly #limiter: Limiter;
  readonly #log: TrafficLog;
  /** How to stop each thing that is being waited for. */
  readonly #waiting = new Set<() => void>();
  #resolving: Promise<void> | null = null;
  #wires: Wire[] = [];
  #answers = 0;
  #closed = false;

  constructor(options: SessionOptions) {
    const { host, port, credentials, tuning, traffic, signal, maySet, ...settings } = options;
    this.target = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
    this.version = credentials.version;
    this.settings = settings;
    this.payloadBytes = DATAGRAM_BYTES - envelopeBytes(credentials);
    this.learned = parseTuning(tuning);
    this.#options = options;
    this.#limiter = new Limiter(settings);
    this.#log = new TrafficLog(traffic);
    this.#closed = signal?.aborted ?? false;
    signal?.addEventListener("abort", this.close);
  }

  /**
   * Reads, with retries. An error status is a reply like any other. Throws `unanswered` when only
   * this request meets silence, so that the caller can ask for less.
   */
  async read(request: ReadRequest, patience: { waitMs?: number; retries?: number } = {}): Promise<Reply> {
    const { waitMs = this.settings.timeoutMs, retries = this.settings.retries } = patience;
    const ending = await this.#exchange(request, retries + 1, waitMs);
    if (ending.kind === "reply") return ending.reply;
    const isSmallest = request.operation === "get" && request.oids.join() === PING.oids.join();
    if (isSmallest || (ending.kind !== "silence" && ending.kind !== "garbled")) throw this.#errorOf(ending);

    // An OLT that has never answered gets one more chance, and one that has gets them all.
    const attempts = this.#answers > 0 ? this.settings.retries + 1 : 1;
    const ping = await this.#exchange(PING, attempts, this.settings.timeoutMs);
    throw ping.kind === "reply" ? unansweredError(this.target, request.what) : this.#errorOf(ping);
  }

  /** Sends a SET exactly once. Null when no usable answer came; throws only if it was not applied. */
  async set(varbinds: Varbind[], what: string): Promise<Reply | null> {
    const request: Request = { operation: "set", varbinds, what };
    await this.#prepare(request);
    // Choosing an address and discovering an engine take retries, which only a read may have.
    if (this.#answers === 0 && (this.#wires.length > 1 || this.version === "3")) await this.read(PING);
    const waitMs = Math.max(this.settings.timeoutMs, this.learned.setWaitMs ?? 0);
    const ending = await this.#exchange(request, 1, waitMs, (ms) => this.#learnSetWait(ms));
    if (ending.kind === "reply") this.#learnSetWait(ending.reply.ms);
    if (ending.kind === "aborted" || ending.kind === "rejected") throw this.#errorOf(ending);
    return ending.kind === "reply" ? ending.reply : null;
  }

  /** The wait for a request that went unanswered and may only have been slow. */
  get patientWaitMs(): number {
    const { timeoutMs } = this.settings;
    return Math.max(timeoutMs, Math.min(SLOW_COLUMN_MS, SLOW_COLUMN_TIMEOUTS * timeoutMs));
  }

  /** The wait for a request that names these columns. */
  waitFor(columns: string[]): number {
    return Math.max(this.settings.timeoutMs, ...columns.map((name) => this.learned.slowColumns[name] ?? 0));
  }

  limit(name: LimitName): SizeLimit {
    return new SizeLimit(this.learned.limits, name);
  }

  tuning(): Tuning {
    return structuredClone(this.learned);
  }

  traffic(): Traffic {
    return this.#log.toJSON();
  }

  /** Whatever is under way fails with `aborted`. */
  readonly close = (): void => {
    this.#closed = true;
    this.#options.signal?.removeEventListener("abort", this.close);
    for (const stop of this.#waiting) stop();
    for (const wire of this.#wires) wire.close();
  };

  async #prepare(request: Request): Promise<void> {
    const fault = faultInRequest(request);
    if (fault) throw new SnmpError("invalid-request", `Nothing was sent to ${this.target}: ${fault}.`);
    if (this.#wires.length === 0 && !this.#closed) await (this.#resolving ??= this.#resolve());
  }

  async #resolve(): Promise<void> {
    const { host, port, credentials, acceptAnySource } = this.#options;
    const stopped = new Promise<[]>((resolve) => this.#waiting.add(() => resolve([])));
    const addresses = await Promise.race([resolveHost(host), stopped]).finally(
      () => (this.#resolving = null),
    );
    this.#wires = addresses.map((address) => new Wire({ ...address, port, credentials, acceptAnySource }));
  }

  async #exchange(
    request: Request,
    attempts: number,
    waitMs: number,
    onLateReply?: (ms: number) => void,
  ): Promise<Ending> {
    await this.#prepare(request);
    if (this.#closed) return { kind: "aborted" };
    const wires = this.#wires;
    const { maySet } = this.#options;
    const options = {
      request,
      wires,
      waitMs,
      onLateReply,
      maySet,
      limiter: this.#limiter,
      log: this.#log,
      attempts: Math.max(attempts, wires.length),
    };
    return new Promise((resolve) => {
      const stop = (): void => exchange.abort();
      const exchange = new Exchange(options, (ending) => {
        this.#waiting.delete(stop);
        if (ending.kind === "reply") this.#keep(ending.wire);
        resolve(ending);
      });
      this.#waiting.add(stop);
    });
  }

  /** Jumps up at a slow answer, and sinks back with each quick one. */
  #learnSetWait(ms: number): void {
    const { timeoutMs } = this.settings;
    const needed = ms > timeoutMs ? Math.min(2 * ms, MAX_SET_WAIT_MS) : 0;
    const waitMs = Math.floor(Math.max(needed, (this.learned.setWaitMs ?? 0) * SET_WAIT_DECAY));
    this.learned.setWaitMs = waitMs > timeoutMs ? waitMs : null;
  }

  /** The address that answers first serves the rest of the session. */
  #keep(wire: Wire): void {
    if (this.#answers++ > 0) return;
    const others = this.#wires.filter((other) => other !== wire);
    this.#waiting.add(() => others.forEach((other) => other.close()));
    this.#wires = [wire];
  }

  #errorOf(ending: Exclude<Ending, { kind: "reply" }>): SnmpError {
    const { target, version } = this;
    if (ending.kind === "aborted") return abortedError(target);
    if (ending.kind === "rejected") return rejectedError(target, ending.rejection);
    if (ending.kind === "socket-error") return socketError(target, ending.systemCode);
    const heardOnly = (count: "received" | "malformed"): boolean =>
      this.#answers === 0 && this.#wires.some((wire) => wire[count] > 0);
    if (ending.kind === "garbled" || heardOnly("malformed")) return garbledError(target);
    return silenceError({ target, version, discoveredOnly: version === "3" && heardOnly("received") });
  }
}

/** The most that a message takes besides its varbinds. */
function envelopeBytes(credentials: SnmpCredentials): number {
  if (credentials.version === "3") return 200 + credentials.user.length + (credentials.context?.length ?? 0);
  return 32 + Math.max(credentials.readCommunity.length, credentials.writeCommunity?.length ?? 0);
}
