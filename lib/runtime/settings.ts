import { isIP } from "node:net";
import { homedir } from "node:os";
import path from "node:path";
import { Client } from "pg";
import { z } from "zod";
import { isNetwork } from "@/lib/auth/client-address";
import { LineupError } from "@/lib/errors";
import { DEFAULT_LOG_LEVEL } from "@/lib/log";
import { isRoot } from "./postgres/account";

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

const port = z
  .string()
  .refine(
    (text) => /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65535,
    "must be a port from 1 to 65535",
  )
  .transform(Number);

const host = z
  .string()
  .refine(
    (text) => isIP(text) !== 0 || z.regexes.hostname.test(text),
    "must be an IP address or a host name",
  );

const environment = z.object({
  LINEUP_DATA_DIR: z.string().optional(),
  DATABASE_URL: z
    .string()
    .refine(
      isDatabaseUrl,
      "must look like postgresql://USER:PASSWORD@HOST:5432/DATABASE, with any / # or ? in the password percent-encoded",
    )
    .optional(),
  LINEUP_SECRET: z.string().optional(),
  LINEUP_HOST: host.default("127.0.0.1"),
  PORT: port.default(3000),
  LINEUP_TRUSTED_PROXIES: z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .refine((list) => list.every(isNetwork), "must list addresses or networks, such as 127.0.0.1,10.0.0.0/24")
    .default([]),
  LINEUP_TRAP_HOST: host.default("127.0.0.1"),
  LINEUP_TRAP_PORT: port.default(1162),
  LINEUP_SYNCS: z
    .string()
    .regex(/^[1-9]\d?$/, "must be a number from 1 to 99")
    .transform(Number)
    .default(4),
  LINEUP_LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`).default(DEFAULT_LOG_LEVEL),
});

export type Address = { host: string; port: number };

export type StoreSettings =
  | { kind: "embedded"; dataFolder: string; secret?: string }
  | { kind: "external"; url: string; secret: string };

export type Settings = {
  web: Address;
  trustedProxies: string[];
  traps: Address;
  store: StoreSettings;
  syncsAtOnce: number;
};

type Variables = Record<string, string | undefined>;

/** A variable that is set but empty counts as unset. */
export function readSettings(variables: Variables = process.env): Settings {
  const given = Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
  const { data, error } = environment.safeParse(given);
  if (error)
    throw new LineupError("invalid", error.issues.map((issue) => describeIssue(issue, given)).join(" "));

  return {
    web: { host: data.LINEUP_HOST, port: data.PORT },
    trustedProxies: data.LINEUP_TRUSTED_PROXIES,
    traps: { host: data.LINEUP_TRAP_HOST, port: data.LINEUP_TRAP_PORT },
    store: storeOf(data, given),
    syncsAtOnce: data.LINEUP_SYNCS,
  };
}

/** The demo has a folder, a Postgres and a secret of its own, so that it can never reach real data. */
export function readDemoSettings(variables: Variables = process.env): Settings & { dataFolder: string } {
  const settings = readSettings({ ...variables, DATABASE_URL: undefined });
  const dataFolder = path.join(dataFolderOf(variables), "demo");
  return { ...settings, dataFolder, store: { kind: "embedded", dataFolder } };
}

function storeOf(data: z.output<typeof environment>, variables: Variables): StoreSettings {
  const { DATABASE_URL: url, LINEUP_SECRET: secret } = data;
  if (!url) return { kind: "embedded", dataFolder: dataFolderOf(variables), secret };
  if (secret) return { kind: "external", url, secret };
  throw new LineupError(
    "invalid",
    "LINEUP_SECRET is required with DATABASE_URL. Make one with `openssl rand -base64 32` and keep it: it encrypts the OLTs' credentials.",
  );
}

function dataFolderOf({ LINEUP_DATA_DIR, XDG_DATA_HOME, LOCALAPPDATA }: Variables): string {
  if (LINEUP_DATA_DIR) return path.resolve(LINEUP_DATA_DIR);
  if (isRoot()) return "/var/lib/lineup";
  if (process.platform === "darwin") return path.join(homedir(), "Library", "Application Support", "lineup");
  const named = process.platform === "win32" ? LOCALAPPDATA : XDG_DATA_HOME;
  return path.join(
    named && path.isAbsolute(named) ? named : path.join(homedir(), ".local", "share"),
    "lineup",
  );
}

function describeIssue(issue: z.core.$ZodIssue, given: Variables): string {
  const name = String(issue.path[0]);
  const found = name === "DATABASE_URL" ? "" : `, not ${JSON.stringify(given[name])}`;
  return `${name} ${issue.message}${found}.`;
}

function isDatabaseUrl(text: string): boolean {
  // An @ beyond the host means that the password was cut short, and its rest would show up in errors.
  if (!/^postgres(ql)?:\/\/[^/#?]*(\/[^@#?]*)?(\?\w+=.*)?$/.test(text)) return false;
  try {
    return new Client(text.replace(/\?.*/, "")).port > 0;
  } catch {
    return false;
  }
}
