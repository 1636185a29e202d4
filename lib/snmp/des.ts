import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { Authentication, Encryption, PrivProtocols } from "net-snmp";

const BLOCK = 8;
const TRIPLE_DES = "des-ede3-cbc";

/**
 * Makes the package's DES work without OpenSSL's legacy provider, which Node does not load.
 * Triple DES is still there, and with one key used three times it is single DES.
 */
export function enableDes(): void {
  Encryption.algorithms[PrivProtocols.des] = {
    encryptPdu(pdu, _privProtocol, password, authProtocol, { engineID }) {
      const salt = randomBytes(BLOCK);
      const { key, iv } = keyAndIv(Authentication.passwordToKey(authProtocol, password, engineID), salt);
      const cipher = createCipheriv(TRIPLE_DES, key, iv).setAutoPadding(false);
      const padded = Buffer.concat([pdu], Math.ceil(pdu.length / BLOCK) * BLOCK);
      return {
        encryptedPdu: Buffer.concat([cipher.update(padded), cipher.final()]),
        msgPrivacyParameters: salt,
      };
    },
    decryptPdu(pdu, _privProtocol, salt, password, authProtocol, { engineID }) {
      const { key, iv } = keyAndIv(Authentication.passwordToKey(authProtocol, password, engineID), salt);
      const decipher = createDecipheriv(TRIPLE_DES, key, iv).setAutoPadding(false);
      return Buffer.concat([decipher.update(pdu), decipher.final()]);
    },
  };
}

/** RFC 3414, section 8.1.1.1. */
function keyAndIv(localizedKey: Buffer, salt: Buffer): { key: Buffer; iv: Uint8Array } {
  const key = localizedKey.subarray(0, BLOCK);
  const iv = Uint8Array.from(localizedKey.subarray(BLOCK, 2 * BLOCK), (octet, i) => octet ^ (salt[i] ?? 0));
  return { key: Buffer.concat([key, key, key]), iv };
}
