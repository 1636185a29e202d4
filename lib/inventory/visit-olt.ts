import { db, type Database } from "@/lib/db/client";
import { Prisma, type Olt } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import type { OltLink } from "@/lib/olt/link";
import { SnmpError } from "@/lib/snmp/errors";
import { openSession, type SnmpSession } from "@/lib/snmp/session";
import { credentialsOf, dialectOf } from "./connection";
import { settingsOf, type OltSettings } from "./settings";

const RETRY_MS = { min: 1000, max: 10_000 };

/** A failure of the OLT or of what is stored about it, as opposed to a fault in Lineup. */
export type OltFailure = SnmpError | LineupError;

export function isOltFailure(error: unknown): error is OltFailure {
  return error instanceof LineupError || (error instanceof SnmpError && error.code !== "aborted");
}

export interface VisitLimits {
  signal?: AbortSignal;
  /** False when another worker may have been given this OLT. */
  holdsLease?: () => boolean;
}

/** One job's time with an OLT. Its queue lets no other job in, so walk and writes share one session. */
export class OltVisit {
  /** Rows that the writer has read since the current walk began, of which the walk knows less. */
  readonly reread = {
    customers: new Set<string>(),
    channels: new Set<string>(),
    entries: new Set<number>(),
    links: new Set<string>(),
  };
  private opened: SnmpSession | null = null;
  private openedWithTuning = false;
  private parsed: { olt: Olt; settings: OltSettings } | null = null;
  private hasReported = false;

  constructor(
    public olt: Olt,
    readonly signal: AbortSignal | undefined,
    private readonly holdsLease: () => boolean = () => true,
  ) {}

  get settings(): OltSettings {
    if (this.parsed?.olt !== this.olt) this.parsed = { olt: this.olt, settings: settingsOf(this.olt) };
    return this.parsed.settings;
  }

  get session(): SnmpSession {
    if (this.opened) return this.opened;
    const { olt, settings, signal } = this;
    const { host, port, tuning, traffic } = olt;
    this.openedWithTuning = tuning !== null;
    return (this.opened = openSession({
      ...settings,
      host,
      port,
      tuning,
      traffic,
      signal,
      maySet: () => this.olt.restoredAt === null && this.holdsLease(),
      credentials: credentialsOf(olt),
    }));
  }

  /** False while nothing has been sent, as when the credentials cannot be decrypted. */
  get hasSession(): boolean {
    return this.opened !== null;
  }

  get link(): OltLink {
    const dialect = dialectOf(this.olt);
    if (!dialect)
      throw new LineupError("conflict", `${this.olt.name} does not implement CHANNEL-CHANGE-MIB.`);
    return { session: this.session, dialect };
  }

  /** False once the OLT has been removed, or pointed at another device than this session's. */
  async reload(tx: Database): Promise<boolean> {
    const olt = await tx.olt.findUnique({ where: this.sameDevice() });
    if (olt) this.olt = olt;
    return olt !== null;
  }

  /** Stores whether the OLT answered, and what the session learned. */
  async report(tx: Database, failure: OltFailure | null): Promise<void> {
    if (this.hasReported) return;
    this.hasReported = true;
    const { id, unreachableSince: wasSince } = this.olt;
    const now = new Date();
    const since = wasSince ?? now;
    const reachability = failure
      ? { unreachableSince: since, unreachableReason: failure.message, retryAt: retryTime(since, now) }
      : { unreachableSince: null, unreachableReason: null, retryAt: null, lastAnswerAt: now };
    const data = { ...reachability, traffic: this.opened?.traffic() };
    // The session still holds what it started from, which an admin may have had forgotten since.
    const isRemembered = this.openedWithTuning && { tuning: { not: Prisma.DbNull } };
    const { count } = await tx.olt.updateMany({
      where: { ...this.sameDevice(), ...isRemembered },
      data: { ...data, tuning: this.opened?.tuning() },
    });
    if (count === 0) await tx.olt.updateMany({ where: this.sameDevice(), data });
    if ((wasSince === null) !== (failure === null)) await notify(tx, `olt:${id}`);
  }

  close(): void {
    this.opened?.close();
  }

  private sameDevice(): Pick<Olt, "id" | "host" | "port" | "credentials"> {
    const { id, host, port, credentials } = this.olt;
    return { id, host, port, credentials };
  }
}

/** An OLT that fails the work is marked unreachable and tried again later. That is no failure of the job. */
export async function visitOlt(
  { olt, signal, holdsLease }: VisitLimits & { olt: Olt },
  work: (visit: OltVisit) => Promise<void>,
): Promise<void> {
  const visit = new OltVisit(olt, signal, holdsLease);
  try {
    await work(visit);
    if (visit.hasSession) await visit.report(db(), null);
  } catch (error) {
    if (isOltFailure(error)) await visit.report(db(), error);
    // Work that was cut short by a shutdown, or by the removal of its OLT, has not failed.
    else if (!signal?.aborted && (await db().olt.count({ where: { id: olt.id } })) > 0) throw error;
  } finally {
    visit.close();
  }
}

/** The longer it has been away, the less often it is tried. */
function retryTime(since: Date, now: Date): Date {
  const awayMs = now.getTime() - since.getTime();
  return new Date(now.getTime() + Math.min(RETRY_MS.max, Math.max(RETRY_MS.min, awayMs / 4)));
}
