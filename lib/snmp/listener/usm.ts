import { createHmac, timingSafeEqual } from "node:crypto";
import { Authentication, Encryption, type Cipher } from "net-snmp";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import { usmUserOf } from "@/lib/snmp/usm-user";

export type UsmUser = Omit<Extract<SnmpCredentials, { version: "3" }>, "version" | "context">;

/** An authoritative engine at one moment. `time` counts seconds since `boots` last changed. */
export interface Engine {
  id: Buffer;
  boots: number;
  time: number;
}

/** The two security bits of `msgFlags`. */
export const LEVEL = { none: 0, auth: 1, authPriv: 3 } as const;

/** How much of each HMAC is sent (RFC 3414 and RFC 7860). */
const DIGEST_BYTES = { md5: 12, sha1: 12, sha224: 16, sha256: 24, sha384: 32, sha512: 48 } as const;

export function levelOf(user: UsmUser): number {
  return user.privProtocol ? LEVEL.authPriv : user.authProtocol ? LEVEL.auth : LEVEL.none;
}

export function digestLength(user: UsmUser): number {
  return user.authProtocol ? DIGEST_BYTES[user.authProtocol] : 0;
}

/** The digest of a message whose own digest field holds zeros. */
export function digestOf(message: Buffer, user: UsmUser, engineId: Buffer): Buffer {
  const { authProtocol, authKey } = usmUserOf({ version: "3", ...user });
  if (!user.authProtocol || !authProtocol || !authKey)
    throw new TypeError(`${user.user} has no authentication.`);
  const key = Authentication.passwordToKey(authProtocol, authKey, engineId);
  return createHmac(user.authProtocol, key).update(message).digest().subarray(0, digestLength(user));
}

/** `digest` is a view into `message`. */
export function isAuthentic(message: Buffer, digest: Buffer, user: UsmUser, engineId: Buffer): boolean {
  if (digest.length !== digestLength(user)) return false;
  const offset = digest.byteOffset - message.byteOffset;
  const zeroed = Buffer.from(message).fill(0, offset, offset + digest.length);
  return timingSafeEqual(digestOf(zeroed, user, engineId), digest);
}

export function encrypt(plain: Buffer, user: UsmUser, engine: Engine): { secret: Buffer; salt: Buffer } {
  const { cipher, priv, password, auth } = privacyOf(user);
  const result = cipher.encryptPdu(plain, priv, password, auth, toLibrary(engine));
  return { secret: result.encryptedPdu, salt: result.msgPrivacyParameters };
}

export function decrypt(secret: Buffer, salt: Buffer, user: UsmUser, engine: Engine): Buffer {
  const { cipher, priv, password, auth } = privacyOf(user);
  return cipher.decryptPdu(secret, priv, salt, password, auth, toLibrary(engine));
}

function privacyOf(user: UsmUser): { cipher: Cipher; priv: number; password: string; auth: number } {
  const { privProtocol: priv, privKey: password, authProtocol: auth } = usmUserOf({ version: "3", ...user });
  const cipher = priv && Encryption.algorithms[priv];
  if (!priv || !cipher || !password || !auth) throw new TypeError(`${user.user} has no privacy.`);
  return { cipher, priv, password, auth };
}

function toLibrary({ id, boots, time }: Engine): {
  engineID: Buffer;
  engineBoots: number;
  engineTime: number;
} {
  return { engineID: id, engineBoots: boots, engineTime: time };
}
