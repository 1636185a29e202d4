import { SnmpError } from "./errors";
import { isException, type ErrorStatus, type Varbind } from "./pdu";
import type { SnmpSession } from "./session";

interface Refused {
  varbinds: Varbind[];
  creates?: boolean;
}

const STREAK = 8;
const ABOUT_ACCESS: ErrorStatus[] = ["noAccess", "notWritable", "readOnly", "noSuchName"];

/** Notices that an agent will refuse every write, so that thousands need not be tried one by one. */
export class Refusals {
  private streak = 0;
  private anyAccepted = false;
  private verdict: ErrorStatus | null = null;

  constructor(private readonly session: SnmpSession) {}

  /** The refusal that a write is bound to meet, or null if it is worth sending. */
  foregone(): { status: "refused"; error: ErrorStatus; varbind: null } | null {
    return this.verdict && { status: "refused", error: this.verdict, varbind: null };
  }

  noteAcceptance(): void {
    this.anyAccepted = true;
  }

  async note(write: Refused, error: ErrorStatus, varbind: Varbind | null): Promise<void> {
    if (error === "authorizationError") this.verdict = error;
    if (this.anyAccepted || !ABOUT_ACCESS.includes(error)) return;
    if (++this.streak % STREAK !== 0) return;
    // SNMPv1 says noSuchName both for a row that is missing and for one that may not be written.
    const ambiguous = error === "noSuchName" && !write.creates;
    if (!ambiguous || (await this.exists(varbind ?? write.varbinds[0]))) this.verdict = error;
  }

  private async exists(varbind: Varbind | undefined): Promise<boolean> {
    if (!varbind) return false;
    try {
      const reply = await this.session.read({
        operation: "get",
        oids: [varbind.oid],
        what: "a refused object",
      });
      return reply.status === "noError" && !reply.varbinds.some(isException);
    } catch (error) {
      if (error instanceof SnmpError && error.code !== "aborted") return false;
      throw error;
    }
  }
}
