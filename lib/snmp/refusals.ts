import { SnmpError } from "./errors";
import { isException, type ErrorStatus, type Varbind } from "./pdu";
import type { SnmpSession } from "./session";

/** So many refusals in a row raise the suspicion, and so many more, spread over the rest, settle it. */
const SAMPLE = 8;
const ABOUT_ACCESS: ErrorStatus[] = [
  "noAccess",
  "authorizationError",
  "notWritable",
  "readOnly",
  "noSuchName",
];

/** Notices that an agent refuses every write, so that thousands need not be tried one by one. */
export class Refusals {
  private streak = 0;
  private last: { error: ErrorStatus; oid: string; creates: boolean } | null = null;
  private cleared = false;

  constructor(private readonly session: SnmpSession) {}

  get suspected(): boolean {
    return !this.cleared && this.streak >= SAMPLE;
  }

  /** Some write got further than the access check. */
  clear(): void {
    this.cleared = true;
  }

  note(error: ErrorStatus, { oid }: Varbind, creates: boolean): void {
    if (!ABOUT_ACCESS.includes(error)) this.clear();
    this.streak++;
    this.last = { error, oid, creates };
  }

  /** A few of `writes`, evenly spread and ending with the last. */
  sampleOf<Write>(writes: Write[]): Write[] {
    const step = Math.ceil(writes.length / SAMPLE);
    return writes.filter((_, i) => (writes.length - 1 - i) % step === 0);
  }

  /** Once the sample has been sent: the refusal that the rest would meet, or null if they may pass. */
  async verdict(): Promise<ErrorStatus | null> {
    if (!this.suspected || !this.last) return null;
    const { error, oid, creates } = this.last;
    // SNMPv1 says noSuchName both for a row that is missing and for one that may not be written.
    return error !== "noSuchName" || creates || (await this.exists(oid)) ? error : null;
  }

  private async exists(oid: string): Promise<boolean> {
    try {
      const reply = await this.session.read({ operation: "get", oids: [oid], what: "a refused object" });
      return reply.status === "noError" && !reply.varbinds.some(isException);
    } catch (error) {
      if (error instanceof SnmpError && error.code !== "aborted") return false;
      throw error;
    }
  }
}
