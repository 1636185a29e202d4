import { AuthProtocols, PrivProtocols, SecurityLevel, type User } from "net-snmp";
import type { SnmpCredentials } from "./credentials";
import { enableDes } from "./des";

const AUTH = { ...AuthProtocols, sha1: AuthProtocols.sha };
const PRIV = {
  des: PrivProtocols.des,
  aes128: PrivProtocols.aes,
  aes256: PrivProtocols.aes256b,
  aes256c: PrivProtocols.aes256r,
};

/** SNMPv3 credentials in the package's terms. */
export function usmUserOf(credentials: Extract<SnmpCredentials, { version: "3" }>): User {
  const { user: name, authProtocol, authPassword, privProtocol, privPassword } = credentials;
  if (!authProtocol) return { name, level: SecurityLevel.noAuthNoPriv };
  const authenticated = { name, authProtocol: AUTH[authProtocol], authKey: authPassword };
  if (!privProtocol) return { ...authenticated, level: SecurityLevel.authNoPriv };
  if (privProtocol === "des") enableDes();
  return {
    ...authenticated,
    level: SecurityLevel.authPriv,
    privProtocol: PRIV[privProtocol],
    privKey: privPassword,
  };
}
