import type { Version } from "@/lib/snmp/listener/message";
import type { RequestPdu } from "@/lib/snmp/listener/pdu";
import type { Request } from "@/lib/snmp/listener/request";
import type { Value } from "@/lib/snmp/listener/varbind";
import type { ErrorStatus } from "@/lib/snmp/pdu";

/** A request that got past the credentials check. It holds no secret. */
export interface ReceivedRequest {
  type: RequestPdu["type"];
  version: Version;
  context: string;
  /** Dotted, one for each varbind. */
  oids: string[];
  values: Value[];
  maxRepetitions: number;
  /** How many requests the OLT was working on when this one came, itself included. */
  concurrent: number;
  /** The status of the reply, in SNMPv2's terms. */
  outcome: ErrorStatus | "pending" | "unanswered";
}

/** The request waits for a hook's promise. A hook that gives "drop" ends it without a reply. */
export type RequestHook = (request: ReceivedRequest) => unknown;

/** Datagrams received, and the bytes of those and of the replies. */
export interface Traffic {
  requests: number;
  bytes: number;
}

export class RequestLog {
  readonly traffic: Traffic = { requests: 0, bytes: 0 };
  readonly requests: ReceivedRequest[] = [];
  /** Run before the OLT looks at a request. */
  readonly before = new Set<RequestHook>();
  /** Run once a request has been carried out, before its reply leaves. */
  readonly after = new Set<RequestHook>();

  constructor(private readonly limit: number) {}

  record({ type, version, context, varbinds, maxRepetitions }: Request, concurrent: number): ReceivedRequest {
    const oids = varbinds.map(({ oid }) => oid.join("."));
    const values = varbinds.map(({ value }) => value);
    const entry: ReceivedRequest = {
      type,
      version,
      context,
      oids,
      values,
      maxRepetitions,
      concurrent,
      outcome: "pending",
    };
    if (this.requests.push(entry) > this.limit) this.requests.splice(0, Math.ceil(this.requests.length / 10));
    return entry;
  }
}

/** Whether the request may go on. */
export async function runHooks(hooks: Set<RequestHook>, request: ReceivedRequest): Promise<boolean> {
  for (const hook of [...hooks]) if ((await hook(request)) === "drop") return false;
  return true;
}
