// The parts of the package that the manager uses, some of them internal. Its published types are
// wrong in places. Another file may add to this module with a `declare module` of its own.
declare module "net-snmp" {
  import type { EventEmitter } from "node:events";

  export interface Varbind {
    oid: string;
    type: number;
    value: number | string | boolean | Buffer | null;
  }

  export interface User {
    name: string;
    level: number;
    authProtocol?: number;
    authKey?: string;
    privProtocol?: number;
    privKey?: string;
  }

  export interface ResponseMessage {
    /** Only in SNMPv3. */
    msgGlobalData?: { msgFlags: number };
    pdu: { errorStatus: number; errorIndex: number; varbinds: Varbind[] };
  }

  export type ResponseCallback = (error: Error | null, result?: unknown) => void;

  export interface PendingRequest {
    message: { msgGlobalData?: { msgFlags: number } };
    responseCb: ResponseCallback;
    getId(): number;
  }

  export interface SessionOptions {
    version?: number;
    port?: number;
    retries?: number;
    timeout?: number;
    context?: string;
    dgramModule?: { createSocket(): unknown };
  }

  export interface Session extends EventEmitter {
    community: string;
    reqs: Record<string, PendingRequest>;
    get(oids: string[], callback: ResponseCallback): void;
    getNext(oids: string[], callback: ResponseCallback): void;
    getBulk(oids: string[], nonRepeaters: number, repetitions: number, callback: ResponseCallback): void;
    set(varbinds: Varbind[], callback: ResponseCallback): void;
    subtree(oid: string, feed: (varbinds: Varbind[]) => boolean, done: ResponseCallback): void;
    close(): void;
    onSimpleGetResponse: (request: PendingRequest, message: ResponseMessage) => void;
    userSecurityModelError: (request: PendingRequest, oid: string) => void;
    unregisterRequest(id: number): void;
  }

  export function createSession(target: string, community: string, options: SessionOptions): Session;
  export function createV3Session(target: string, user: User, options: SessionOptions): Session;

  export const Version1: number;
  export const Version2c: number;
  export const SecurityLevel: Record<"noAuthNoPriv" | "authNoPriv" | "authPriv", number>;
  export const AuthProtocols: Record<
    "none" | "md5" | "sha" | "sha224" | "sha256" | "sha384" | "sha512",
    number
  >;
  export const PrivProtocols: Record<"none" | "des" | "aes" | "aes256b" | "aes256r", number>;
  export const ResponseInvalidCode: Record<"EUnexpectedReport" | "ENotInTimeWindow", number>;

  export class ResponseInvalidError extends Error {
    code: number;
  }

  export const Authentication: {
    passwordToKey(authProtocol: number, password: string, engineID: Buffer): Buffer;
  };

  export interface Cipher {
    encryptPdu(
      pdu: Buffer,
      privProtocol: number,
      password: string,
      authProtocol: number,
      engine: { engineID: Buffer },
    ): { encryptedPdu: Buffer; msgPrivacyParameters: Buffer };
    decryptPdu(
      pdu: Buffer,
      privProtocol: number,
      salt: Buffer,
      password: string,
      authProtocol: number,
      engine: { engineID: Buffer },
    ): Buffer;
  }

  export const Encryption: { algorithms: Record<number, Cipher> };
}
