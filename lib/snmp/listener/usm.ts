import { timingSafeEqual } from "node:crypto";
import snmp from "net-snmp";
import type { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from "@/lib/snmp/credentials";

type AuthProtocol = (typeof AUTH_PROTOCOLS)[number];
type PrivProtocol = (typeof PRIV_PROTOCOLS)[number];

export interface UsmUser {
  user: string;
  authProtocol?: AuthProtocol;
  authPassword?: string;
  privProtocol?: PrivProtocol;
  privPassword?: string;
}

/** An authoritative engine at one moment. `time` counts seconds since `boots` last changed. */
export interface Engine {
  id: Buffer;
  boots: number;
  time: number;
}

/** The two security bits of `msgFlags`. */
export const LEVEL = { none: 0, auth: 1, authPriv: 3 } as const;

interface LibraryEngine {
  engineID: Buffer;
  engineBoots: number;
  engineTime: number;
}

/** The cryptography of `net-snmp`, which it exports without declaring. */
interface Cryptography {
  Authentication: {
    getParametersLength(auth: number): number;
    calculateDigest(message: Buffer, auth: number, password: string, engineId: Buffer): Buffer;
  };
  Encryption: {
    encryptPdu(
      priv: number,
      plain: Buffer,
      password: string,
      auth: number,
      engine: LibraryEngine,
    ): { encryptedPdu: Buffer; msgPrivacyParameters: Buffer };
    decryptPdu(
      priv: number,
      secret: Buffer,
      salt: Buffer,
      password: string,
      auth: number,
      engine: LibraryEngine,
    ): Buffer;
  };
}

const { Authentication, Encryption } = snmp as unknown as Cryptography;

const NO_PROTOCOL = 1;
const AUTH_CODE: Record<AuthProtocol, number> = {
  md5: 2,
  sha1: 3,
  sha224: 4,
  sha256: 5,
  sha384: 6,
  sha512: 7,
};
const PRIV_CODE: Record<PrivProtocol, number> = { des: 2, aes128: 4, aes256: 6, aes256c: 8 };

export function levelOf(user: UsmUser): number {
  return user.privProtocol ? LEVEL.authPriv : user.authProtocol ? LEVEL.auth : LEVEL.none;
}

export function digestLength(user: UsmUser): number {
  return Authentication.getParametersLength(authCode(user));
}

/** The digest of a message whose own digest field holds zeros. */
export function digestOf(message: Buffer, user: UsmUser, engineId: Buffer): Buffer {
  return Authentication.calculateDigest(message, authCode(user), user.authPassword ?? "", engineId);
}

/** `digest` is a view into `message`. */
export function isAuthentic(message: Buffer, digest: Buffer, user: UsmUser, engineId: Buffer): boolean {
  if (digest.length !== digestLength(user)) return false;
  const offset = digest.byteOffset - message.byteOffset;
  const zeroed = Buffer.from(message).fill(0, offset, offset + digest.length);
  return timingSafeEqual(digestOf(zeroed, user, engineId), digest);
}

export function encrypt(plain: Buffer, user: UsmUser, engine: Engine): { secret: Buffer; salt: Buffer } {
  const result = Encryption.encryptPdu(
    privCode(user),
    plain,
    user.privPassword ?? "",
    authCode(user),
    toLibrary(engine),
  );
  return { secret: result.encryptedPdu, salt: result.msgPrivacyParameters };
}

export function decrypt(secret: Buffer, salt: Buffer, user: UsmUser, engine: Engine): Buffer {
  return Encryption.decryptPdu(
    privCode(user),
    secret,
    salt,
    user.privPassword ?? "",
    authCode(user),
    toLibrary(engine),
  );
}

function authCode(user: UsmUser): number {
  return user.authProtocol ? AUTH_CODE[user.authProtocol] : NO_PROTOCOL;
}

function privCode(user: UsmUser): number {
  return user.privProtocol ? PRIV_CODE[user.privProtocol] : NO_PROTOCOL;
}

function toLibrary({ id, boots, time }: Engine): LibraryEngine {
  return { engineID: id, engineBoots: boots, engineTime: time };
}
