import { db } from "@/lib/db/client";
import type { Features, Root } from "@/lib/mib/channel-change";
import { probeOlt } from "@/lib/olt/probe";
import type { SystemInfo } from "@/lib/olt/rows";
import { SnmpError, type SnmpErrorCode } from "@/lib/snmp/errors";
import { openSession } from "@/lib/snmp/session";
import { readableCredentialsOf } from "./credentials-view";
import { findOlt } from "./find-olt";
import { formatAddress, isSameAddress } from "./olt-address";
import type { ConnectionTrial } from "./olt-input";
import { resolveCredentials } from "./resolve-credentials";
import { settingsOf } from "./settings";

/** Somebody is waiting, so a test is less patient than a sync. */
const LIMIT_SECONDS = 15;
const MOST_RETRIES = 1;

interface Answer {
  system: SystemInfo;
  roundTripMs: number | null;
}

export type ConnectionReport =
  | ({ status: "ok"; root: Root; rootDetected: boolean; features: Features } & Answer)
  | ({ status: "no-mib"; message: string } & Answer)
  | { status: "failed"; cause: SnmpErrorCode; message: string };

/** Asks a device what it is. It only reads, from the device and from the database alike. */
export async function testConnection(trial: ConnectionTrial): Promise<ConnectionReport> {
  const olt = trial.olt === undefined ? null : await findOlt(db(), trial.olt);
  const credentials = resolveCredentials({
    typed: trial.snmp,
    stored: olt && readableCredentialsOf(olt),
    moved: olt !== null && !isSameAddress(olt, trial),
  });
  const settings = settingsOf({ settings: trial.settings ?? olt?.settings ?? {} });
  const address = formatAddress(trial);
  const session = openSession({
    ...settings,
    host: trial.host,
    port: trial.port,
    credentials,
    retries: Math.min(settings.retries, MOST_RETRIES),
    signal: AbortSignal.timeout(LIMIT_SECONDS * 1000),
  });

  try {
    const { system, root, features } = await probeOlt(session, {
      root: settings.root === "detect" ? undefined : settings.root,
    });
    const answer = { system, roundTripMs: session.traffic().roundTripMs };
    if (root) return { status: "ok", ...answer, root, rootDetected: settings.root === "detect", features };
    const message = `${address} answers, but not with CHANNEL-CHANGE-MIB under either root. If it is an OLT, check that the credentials' view includes the MIB, or choose its root in the settings.`;
    return { status: "no-mib", ...answer, message };
  } catch (error) {
    if (!(error instanceof SnmpError)) throw error;
    if (error.code !== "aborted") return { status: "failed", cause: error.code, message: error.message };
    return session.traffic().answers > 0
      ? {
          status: "failed",
          cause: "time-limit",
          message: `${address} answers, but too slowly for a test of ${LIMIT_SECONDS} s. Save it anyway: a sync waits longer.`,
        }
      : {
          status: "failed",
          cause: "silent",
          message: `${address} did not answer within ${LIMIT_SECONDS} s. Check the address and port, any firewall or access list, and the credentials.`,
        };
  } finally {
    session.close();
  }
}
