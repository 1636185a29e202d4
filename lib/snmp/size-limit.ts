import type { LimitName, Tuning } from "./tuning";

/** More varbinds than fit in a datagram. */
const UNLIMITED = 96;
const GROWTH = 1.5;
/** From this many failures on, only requests of the full size count towards a trial. */
const CONFIRMED = 2;
const MAX_FAILURES = 5;

/**
 * How many varbinds a kind of request may carry. A failure lowers it; after enough successes a
 * larger size is tried. Each failed trial makes that wait eight times as long, so a limit that
 * came from chance loss soon goes, and a real one is seldom tested.
 */
export class SizeLimit {
  constructor(
    private readonly limits: Tuning["limits"],
    private readonly name: LimitName,
  ) {}

  get size(): number {
    return this.limits[this.name]?.size ?? UNLIMITED;
  }

  /** True for a size above the one known to work, whose failure is half expected. */
  isTrial(size: number): boolean {
    const safe = this.limits[this.name]?.safe ?? 0;
    return safe > 0 && size > safe;
  }

  /** `full` says that the request would have been larger but for this limit. */
  passed(size: number, full: boolean): void {
    const limit = this.limits[this.name];
    if (!limit || (!full && limit.failures >= CONFIRMED)) return;
    if (full && size > limit.safe && size <= limit.size) {
      if (limit.safe > 0) limit.failures = 0;
      limit.safe = size;
    }
    if (++limit.credit < 2 * 8 ** limit.failures) return;
    limit.credit = 0;
    limit.size = Math.ceil(limit.size * GROWTH);
    if (limit.size >= UNLIMITED) Reflect.deleteProperty(this.limits, this.name);
  }

  /** The agent said that this is too large. */
  refused(size: number): void {
    this.lower(size, size / 2, CONFIRMED);
  }

  /** No answer came, which may have been chance. */
  unanswered(size: number, next: number): void {
    this.lower(size, next, 1);
  }

  /** A failed trial goes back to the size that worked, any other failure to `next`. */
  private lower(size: number, next: number, weight: number): void {
    // Requests that were under way together teach one lesson.
    if (size > this.size) return;
    const { safe = 0, failures = 0 } = this.limits[this.name] ?? {};
    this.limits[this.name] = this.isTrial(size)
      ? { size: safe, safe, failures: Math.min(Math.max(failures + 1, weight), MAX_FAILURES), credit: 0 }
      : { size: Math.max(1, Math.floor(next)), safe: 0, failures: weight, credit: 0 };
  }
}
