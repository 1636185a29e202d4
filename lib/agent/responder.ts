import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Gate, type GateOptions } from "@/lib/snmp/listener/gate";
import { encodeReply, type Reply, type Request } from "@/lib/snmp/listener/request";
import type { Device } from "./device";
import { startUpRefusal } from "./isam/columns";
import type { Random } from "./random";
import { answerRead, type ReadAnswer } from "./read/answer-read";
import { cacheViews, type Views } from "./read/view";
import { runHooks, type ReceivedRequest, type RequestLog } from "./request-log";
import { answerSet } from "./write/answer-set";

export interface ResponderOptions {
  device: Device;
  access: Pick<GateOptions, "readCommunity" | "writeCommunity" | "users">;
  log: RequestLog;
  random: Random;
}

type Send = (datagram: Buffer) => void;

/** Takes a datagram through the network's faults and the OLT, and sends back what comes of it. */
export class Responder {
  private readonly device: Device;
  private readonly gate: Gate;
  private readonly views: () => Views;
  private inProgress = 0;
  private run = new AbortController();

  constructor(private readonly options: ResponderOptions) {
    const { device, access } = options;
    this.device = device;
    this.views = cacheViews(device);
    this.gate = new Gate({
      ...access,
      engine: () => device.engine,
      hasContext: (name) => name === "" || name === device.switches.context,
    });
  }

  /** Forgets every request and reply that is still waiting. */
  abandonAll(): void {
    this.run.abort();
    this.run = new AbortController();
  }

  async receive(datagram: Buffer, send: Send): Promise<void> {
    const { signal } = this.run;
    const { traffic } = this.options.log;
    traffic.requests++;
    traffic.bytes += datagram.length;
    try {
      await this.carry(signal, async () => {
        const reply = await this.respond(datagram, signal);
        traffic.bytes += reply?.length ?? 0;
        if (reply) await this.carry(signal, () => signal.aborted || send(reply));
      });
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  /** One crossing of the network, on which a datagram arrives once, twice, late or never. */
  private async carry(signal: AbortSignal, arrive: () => unknown): Promise<void> {
    const { silent, lossPercent, duplicatePercent, latePercent, lateMs } = this.device.switches;
    const happens = (percent: number): boolean => percent > 0 && this.options.random() * 100 < percent;
    if (silent || happens(lossPercent)) return;
    const travel = async (): Promise<void> => {
      if (happens(latePercent)) await wait(lateMs, signal);
      await arrive();
    };
    await (happens(duplicatePercent) ? Promise.all([travel(), travel()]) : travel());
  }

  private async respond(datagram: Buffer, signal: AbortSignal): Promise<Buffer | null> {
    const admission = this.gate.admit(datagram);
    if (!admission) return null;
    if ("report" in admission) {
      await wait(this.device.switches.delayMs, signal);
      return admission.report;
    }
    const { request } = admission;
    const entry = this.options.log.record(request, this.inProgress + 1);
    if (this.inProgress >= (this.device.switches.maxConcurrent || Infinity)) {
      entry.outcome = "unanswered";
      return null;
    }
    this.inProgress++;
    try {
      const reply = await this.work(request, entry, signal);
      if (!reply) entry.outcome = "unanswered";
      return reply && encodeReply(request, reply);
    } finally {
      this.inProgress--;
    }
  }

  private async work(request: Request, entry: ReceivedRequest, signal: AbortSignal): Promise<Reply | null> {
    const { before, after } = this.options.log;
    if (!(await runHooks(before, entry))) return null;
    if (request.type === "set") await wait(this.device.switches.setDelayMs, signal);
    if (signal.aborted) return null;

    this.device.settle();
    const { reply, takesMs } = this.answer(request);
    this.device.settle();
    entry.outcome = reply?.status ?? "unanswered";

    if (!(await runHooks(after, entry))) return null;
    await wait(takesMs + this.device.switches.delayMs, signal);
    return reply;
  }

  private answer(request: Request): ReadAnswer {
    const { switches } = this.device;
    if (request.access === "none")
      return { reply: { status: "authorizationError", errorIndex: 0 }, takesMs: 0 };
    const refusal = startUpRefusal(request, this.device.isam, switches);
    if (refusal !== undefined) return { reply: refusal, takesMs: 0 };
    const seesMib = request.version !== "3" || request.context === switches.context;
    if (request.type !== "set")
      return answerRead(request, this.views()[seesMib ? "whole" : "standard"], switches);
    return {
      reply: seesMib ? answerSet(request, this.device) : { status: "notWritable", errorIndex: 1 },
      takesMs: 0,
    };
  }
}

async function wait(ms: number, signal: AbortSignal): Promise<void> {
  if (ms === 0) return;
  setMaxListeners(0, signal);
  await sleep(ms, undefined, { signal });
}
