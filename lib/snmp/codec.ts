import { EventEmitter } from "node:events";
import {
  createSession,
  createV3Session,
  ResponseInvalidCode,
  ResponseInvalidError,
  Version1,
  Version2c,
  type ResponseCallback,
  type ResponseMessage,
  type Session,
} from "net-snmp";
import type { SnmpCredentials } from "./credentials";
import type { Rejection } from "./failures";
import { ERROR_STATUSES, fitsRequest, type Reply, type Request } from "./pdu";
import { usmUserOf } from "./usm-user";

export type Decoded =
  | { kind: "reply"; reply: Omit<Reply, "ms"> }
  | { kind: "rejected"; rejection: Rejection }
  /** The agent's engine is no longer the one that was discovered. */
  | { kind: "stale" }
  | { kind: "garbled" };

const AUTH_AND_PRIV_FLAGS = 3;
/** The session above keeps the deadlines, and withdraws a request long before this one. */
const NEVER_MS = 2 ** 31 - 1;

/** By the counter that a Report carries, under usmStats. The other two are about time and engine id. */
const USM_REJECTIONS: Partial<Record<string, Rejection>> = {
  "1.3.6.1.6.3.15.1.1.1.0": "level",
  "1.3.6.1.6.3.15.1.1.3.0": "user",
  "1.3.6.1.6.3.15.1.1.5.0": "digest",
  "1.3.6.1.6.3.15.1.1.6.0": "decryption",
};

/** A net-snmp session cut down to what it does well: encoding, USM, and pairing replies with requests. */
export class Codec {
  readonly #credentials: SnmpCredentials;
  readonly #session: Session;
  readonly #inbox = new EventEmitter();
  readonly #listeners = new Map<ResponseCallback, { request: Request; hear: (decoded: Decoded) => void }>();
  #datagramBytes = 0;

  constructor(credentials: SnmpCredentials, transmit: (datagram: Buffer) => void) {
    const socket = Object.assign(this.#inbox, {
      ref() {},
      unref() {},
      close: () => this.#inbox.emit("close"),
      send(datagram: Buffer, _from: number, _length: number, _port: number, _host: string, sent: () => void) {
        sent();
        transmit(datagram);
      },
    });
    const options = { retries: 0, timeout: NEVER_MS, dgramModule: { createSocket: () => socket } };
    this.#credentials = credentials;
    this.#session =
      credentials.version === "3"
        ? createV3Session("", usmUserOf(credentials), { ...options, context: credentials.context })
        : createSession("", "", { ...options, version: credentials.version === "1" ? Version1 : Version2c });

    // Replaces the package's own reading of replies, which loses the error index, throws on surplus
    // varbinds, and takes a reply that is less secure than its request.
    this.#session.onSimpleGetResponse = ({ message: asked, responseCb }, answer) => {
      const listener = this.#listeners.get(responseCb);
      if (!listener) return;
      const reply = this.#replyOf(answer);
      const trusted = securityOf(asked) === securityOf(answer) && fitsRequest(listener.request, reply);
      listener.hear(trusted ? { kind: "reply", reply } : { kind: "garbled" });
    };
    this.#session.userSecurityModelError = ({ responseCb }, oid) => {
      const rejection = USM_REJECTIONS[oid];
      this.#listeners.get(responseCb)?.hear(rejection ? { kind: "rejected", rejection } : { kind: "stale" });
    };
  }

  /** Sends a request once. The returned function withdraws it, and must be called. */
  send(request: Request, hear: (decoded: Decoded) => void): () => void {
    const session = this.#session;
    const credentials = this.#credentials;
    const onError: ResponseCallback = (error) => this.#listeners.get(onError)?.hear(decodeError(error));
    this.#listeners.set(onError, { request, hear });

    if (credentials.version !== "3") {
      const { readCommunity, writeCommunity = readCommunity } = credentials;
      session.community = request.operation === "set" ? writeCommunity : readCommunity;
    }
    if (request.operation === "set") session.set(request.varbinds, onError);
    else if (request.operation === "getBulk") session.getBulk(request.oids, 0, request.repetitions, onError);
    else session[request.operation](request.oids, onError);

    return () => {
      this.#listeners.delete(onError);
      for (const pending of Object.values(session.reqs)) {
        if (pending.responseCb === onError) session.unregisterRequest(pending.getId());
      }
    };
  }

  /** False for a datagram that is no whole SNMP message. */
  receive(datagram: Buffer): boolean {
    if (datagram.length < declaredLength(datagram)) return false;
    this.#datagramBytes = datagram.length;
    try {
      // With no `error` listener on the session, its complaints are thrown from here too.
      this.#inbox.emit("message", datagram);
      return true;
    } catch {
      return false;
    }
  }

  /** Requests still under way hear that the engine is stale. */
  close(): void {
    const listeners = [...this.#listeners.values()];
    this.#listeners.clear();
    this.#session.close();
    for (const { hear } of listeners) hear({ kind: "stale" });
  }

  #replyOf({ pdu: { errorStatus, errorIndex, varbinds } }: ResponseMessage): Omit<Reply, "ms"> {
    return {
      status: ERROR_STATUSES[errorStatus] ?? "genErr",
      errorIndex,
      varbinds,
      bytes: this.#datagramBytes,
    };
  }
}

function securityOf(message: Pick<ResponseMessage, "msgGlobalData">): number {
  return (message.msgGlobalData?.msgFlags ?? 0) & AUTH_AND_PRIV_FLAGS;
}

/** Only the code is read: the text and the fields hold communities and passwords. */
function decodeError(error: Error | null): Decoded {
  const code = error instanceof ResponseInvalidError ? error.code : null;
  if (code === ResponseInvalidCode.ENotInTimeWindow) return { kind: "stale" };
  if (code === ResponseInvalidCode.EUnexpectedReport) return { kind: "rejected", rejection: "context" };
  return { kind: "garbled" };
}

/** The size that a message's outermost BER header gives it, which the package does not check. */
function declaredLength(datagram: Buffer): number {
  const first = datagram[1] ?? 0;
  if (first < 0x80) return 2 + first;
  const start = 2 + (first & 0x7f);
  return start + datagram.subarray(2, start).reduce((length, octet) => length * 256 + octet, 0);
}
