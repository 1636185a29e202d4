import { onTestFinished } from "vitest";
import { SnmpError } from "@/lib/snmp/errors";
import { openSession, type SessionOptions } from "@/lib/snmp/session";

export const V1 = { version: "1", readCommunity: "public", writeCommunity: "private" } as const;
export const V2C = { ...V1, version: "2c" } as const;

/** For tests that wait out timeouts. */
export const IMPATIENT = { timeoutMs: 100, retries: 2 };

export const GET_UPTIME = { operation: "get" as const, oids: ["1.3.6.1.2.1.1.3.0"], what: "sysUpTime" };

/** A session that closes when the test ends. By default it is patient enough never to retry. */
export function connect(agent: { host?: string; port: number }, options: Partial<SessionOptions> = {}) {
  const session = openSession({
    host: agent.host ?? "127.0.0.1",
    port: agent.port,
    credentials: V2C,
    timeoutMs: 10_000,
    retries: 2,
    maxOutstanding: 4,
    maxRequestsPerSecond: 0,
    acceptAnySource: false,
    walkRowLimit: 100_000,
    walkSecondsLimit: 50,
    ...options,
  });
  onTestFinished(session.close);
  return session;
}

export async function failureOf(work: Promise<unknown>) {
  const error = await work.then(
    () => new Error("It succeeded, but should have failed."),
    (thrown: unknown) => thrown,
  );
  if (error instanceof SnmpError) return error;
  throw error;
}
