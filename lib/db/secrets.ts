import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { LineupError } from "@/lib/errors";

const FORMAT = "v1";
const CIPHER = "aes-256-gcm";

/** A key of its own for each use of LINEUP_SECRET. */
export function deriveKey(purpose: string, secret = process.env.LINEUP_SECRET): Buffer {
  if (!secret) throw new Error("LINEUP_SECRET is not set. Start Lineup through the lineup command.");
  return Buffer.from(hkdfSync("sha256", secret, "lineup", purpose, 32));
}

/** Stored as `v1.nonce.ciphertext.tag`, each part in base64url. */
export function encryptSecret(plain: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, deriveKey("stored secrets"), nonce);
  const body = Buffer.concat([cipher.update(plain, "utf8"), cipher.final()]);
  return [FORMAT, ...[nonce, body, cipher.getAuthTag()].map((part) => part.toString("base64url"))].join(".");
}

export function decryptSecret(stored: string, secret?: string): string {
  const key = deriveKey("stored secrets", secret);
  const [, nonce = "", body = "", tag = ""] = stored.split(".");
  try {
    const decipher = createDecipheriv(CIPHER, key, Buffer.from(nonce, "base64url"), { authTagLength: 16 });
    decipher.setAuthTag(Buffer.from(tag, "base64url"));
    return Buffer.concat([decipher.update(body, "base64url"), decipher.final()]).toString("utf8");
  } catch {
    throw new LineupError(
      "unavailable",
      "The stored credentials were encrypted with another LINEUP_SECRET. Start Lineup with that secret, or enter the credentials again.",
    );
  }
}
