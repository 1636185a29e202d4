import { nullIfUnanswered } from "./errors";
import { readRefusedError } from "./failures";
import { isException, varbindBytes, type Reply, type Varbind } from "./pdu";
import type { ReadRequest, SnmpSession } from "./session";
import type { SizeLimit } from "./size-limit";
import { CELL_KINDS, type CellKind } from "./tuning";

export interface Column {
  name: string;
  oid: string;
  kind: CellKind;
}

const FIRST_GUESS_BYTES: Record<CellKind, number> = { number: 12, text: 60, bitmap: 264 };

/** Fetches the next cells of one column, in whichever way the agent can manage. */
export class ColumnReader {
  private readonly limit: SizeLimit;
  private cellBytes: number;
  private waitMs: number;
  private slowestMs = 0;
  private bulkWorked = false;

  constructor(
    private readonly session: SnmpSession,
    private readonly column: Column,
  ) {
    this.limit = session.limit(column.kind);
    this.cellBytes = varbindBytes(column.oid, FIRST_GUESS_BYTES[column.kind]);
    this.waitMs = session.waitFor([column.name]);
  }

  /** At least one varbind that follows `oid`, or none at the end of the agent's objects. */
  async after(oid: string): Promise<Varbind[]> {
    const fitting = Math.max(2, Math.floor(this.session.payloadBytes / this.cellBytes));
    const size = this.session.version === "1" ? 1 : Math.min(fitting, this.limit.size);
    const full = size === this.limit.size;
    const reply = await this.ask(oid, size);

    if (size === 1) {
      this.limit.passed(size, full);
      return this.varbindsOf(reply ?? (await this.askPatiently(oid)));
    }
    if (reply?.status === "noError" && reply.varbinds.length > 0) {
      this.limit.passed(size, full);
      this.bulkWorked = true;
      this.measure(reply);
      return reply.varbinds;
    }

    // GETNEXT shows whether GETBULK was at fault, or the column, and moves the walk on either way.
    const waitedMs = this.waitMs;
    const single = await this.askPatiently(oid);
    const varbinds = await this.varbindsOf(single);
    const wasSlow = !reply && single.ms > waitedMs;
    if (!wasSlow && varbinds.length > 0) this.askForLess(size, reply);
    return varbinds;
  }

  /** The first cell, or whatever follows an empty column. */
  async first(): Promise<Varbind | undefined> {
    const { oid } = this.column;
    return (await this.varbindsOf((await this.ask(oid, 1)) ?? (await this.askPatiently(oid))))[0];
  }

  /** Call when the column is done. A column that was quick this time loses its longer wait. */
  remember(): void {
    const { slowColumns } = this.session.learned;
    if (this.slowestMs > this.session.settings.timeoutMs) slowColumns[this.column.name] = this.slowWaitMs();
    else Reflect.deleteProperty(slowColumns, this.column.name);
  }

  private askForLess(size: number, reply: Reply | null): void {
    const wasTrial = this.limit.isTrial(size);
    if (reply) this.limit.refused(size);
    // Silence is costly, so start again from the bottom and not from halfway.
    else this.limit.unanswered(size, size > 2 ? 2 : 1);
    if (this.limit.size > 1 || wasTrial || this.bulkWorked || this.column.kind !== "number") return;
    // Not even two numbers came back: spare the other kinds of column the same lesson.
    const { limits } = this.session.learned;
    for (const kind of CELL_KINDS) if (limits.number) limits[kind] = { ...limits.number };
  }

  /** Null when the request goes unanswered although the OLT is there. */
  private async ask(oid: string, size: number): Promise<Reply | null> {
    const [oids, what] = [[oid], this.column.name];
    const patience = { waitMs: this.waitMs, retries: this.limit.isTrial(size) ? 0 : undefined };
    const request: ReadRequest =
      size === 1
        ? { operation: "getNext", oids, what }
        : { operation: "getBulk", oids, what, repetitions: size };
    const reply = await this.session.read(request, patience).catch(nullIfUnanswered);
    return reply && this.timed(reply);
  }

  private async askPatiently(oid: string): Promise<Reply> {
    const waitMs = Math.max(this.waitMs, this.session.patientWaitMs);
    return this.timed(
      await this.session.read({ operation: "getNext", oids: [oid], what: this.column.name }, { waitMs }),
    );
  }

  private async varbindsOf({ status, varbinds }: Reply): Promise<Varbind[]> {
    if (status === "noError") return varbinds;
    if (status === "noSuchName" && (await this.isLastColumn())) return [];
    throw readRefusedError(this.session.target, this.column.name, status);
  }

  /** noSuchName ends an SNMPv1 walk, but an agent in trouble also says it in the middle of one. */
  private async isLastColumn(): Promise<boolean> {
    if (this.session.version !== "1") return false;
    const beyond = this.column.oid.replace(/\d+$/, (arc) => String(Number(arc) + 1));
    const { status, varbinds } = await this.askPatiently(beyond);
    return status === "noSuchName" || (status === "noError" && varbinds.every(isException));
  }

  private timed(reply: Reply): Reply {
    this.slowestMs = Math.max(this.slowestMs, reply.ms);
    if (reply.ms > this.session.settings.timeoutMs) this.waitMs = Math.max(this.waitMs, this.slowWaitMs());
    return reply;
  }

  private slowWaitMs(): number {
    return Math.ceil(2 * this.slowestMs);
  }

  private measure({ varbinds }: Reply): void {
    const valueBytes = varbinds.reduce((sum, { value }) => sum + bytesOf(value), 0) / varbinds.length;
    // One octet to spare, since indexes grow longer as the walk goes on.
    this.cellBytes = varbindBytes(varbinds.at(-1)?.oid ?? "", Math.ceil(valueBytes) + 1);
  }
}

function bytesOf(value: Varbind["value"]): number {
  if (typeof value === "number") return value < 0 ? 4 : ((32 - Math.clz32(value)) >> 3) + 1;
  return Buffer.isBuffer(value) ? value.length : 4;
}
