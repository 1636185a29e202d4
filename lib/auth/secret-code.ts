import { createHash, randomBytes } from "node:crypto";

export function newSecretCode(): string {
  return randomBytes(24).toString("hex");
}

/** A code is too long to guess, so unlike a password it needs no slow hash. */
export function hashSecretCode(code: string): string {
  return createHash("sha256").update(code).digest("hex");
}
