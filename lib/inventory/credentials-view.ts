import { LineupError } from "@/lib/errors";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import { credentialsOf } from "./connection";

export const SECRET_FIELDS = [
  "readCommunity",
  "writeCommunity",
  "trapCommunity",
  "authPassword",
  "privPassword",
] as const;
export type SecretField = (typeof SECRET_FIELDS)[number];
export type Secrets = Partial<Record<SecretField, string | null>>;

type UserCredentials = Extract<SnmpCredentials, { version: "3" }>;

/** All of an OLT's credentials that may be shown. */
export type CredentialsView = {
  version: SnmpCredentials["version"];
  /** The names of the secrets that are stored. */
  stored: SecretField[];
} & Partial<Pick<UserCredentials, "user" | "authProtocol" | "privProtocol" | "context">>;

export function viewCredentials(credentials: SnmpCredentials): CredentialsView {
  const secrets: Secrets = credentials;
  const stored = SECRET_FIELDS.filter((field) => secrets[field]);
  if (credentials.version !== "3") return { version: credentials.version, stored };
  const { version, user, authProtocol, privProtocol, context } = credentials;
  return { version, user, authProtocol, privProtocol, context, stored };
}

/** Null when they were encrypted with another LINEUP_SECRET: the OLT must still open, to be mended. */
export function readableCredentialsOf(olt: { credentials: string }): SnmpCredentials | null {
  try {
    return credentialsOf(olt);
  } catch (error) {
    if (error instanceof LineupError) return null;
    throw error;
  }
}
