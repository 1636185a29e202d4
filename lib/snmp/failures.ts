import type { SnmpCredentials } from "./credentials";
import { SnmpError } from "./errors";
import type { ErrorStatus } from "./pdu";

/** Why an SNMPv3 agent turned a request away. */
export type Rejection = "level" | "user" | "digest" | "decryption" | "context";

const REJECTIONS: Record<Rejection, string> = {
  level:
    "does not allow this security level for the SNMPv3 user. Check which of authentication and privacy the user has on the OLT.",
  user: "does not know the SNMPv3 user. Check the user name.",
  digest: "rejected the SNMPv3 authentication. Check the authentication password and protocol.",
  decryption: "could not decrypt the request. Check the privacy password and protocol.",
  context: "turned the SNMPv3 request away. Check the context name.",
};

export function rejectedError(target: string, rejection: Rejection): SnmpError {
  return new SnmpError("wrong-credentials", `${target} ${REJECTIONS[rejection]}`);
}

export function silenceError(options: {
  target: string;
  version: SnmpCredentials["version"];
  /** The agent answered SNMPv3 discovery, and nothing after it. */
  discoveredOnly: boolean;
}): SnmpError {
  const { target, version, discoveredOnly } = options;
  if (discoveredOnly) {
    const advice = "Check the privacy password and protocol, and the context name.";
    return new SnmpError(
      "wrong-credentials",
      `${target} speaks SNMPv3 but ignores this user's requests. ${advice}`,
    );
  }
  const advice =
    version === "3"
      ? "Check the address and port, that SNMPv3 is enabled, and that no firewall or access list is in the way."
      : "Check the address and port, any firewall or access list, and the community: an OLT ignores a wrong one.";
  return new SnmpError("silent", `${target} did not answer. ${advice}`);
}

export function garbledError(target: string): SnmpError {
  return new SnmpError(
    "garbled",
    `${target} sent replies that are malformed, unauthenticated or for other objects. Check that this is the OLT's SNMP port, and the SNMP version and credentials.`,
  );
}

export function unansweredError(target: string, what: string): SnmpError {
  return new SnmpError(
    "unanswered",
    `${target} answers other requests, but not the one for ${what}. Try a longer timeout or fewer outstanding requests.`,
  );
}

export function socketError(target: string, systemCode: string): SnmpError {
  // Windows reports a closed UDP port as a reset.
  if (systemCode === "ECONNREFUSED" || systemCode === "ECONNRESET") {
    const advice = "Check the port, and that SNMP is enabled on the OLT.";
    return new SnmpError("port-closed", `Nothing listens at ${target}: the port is closed. ${advice}`);
  }
  const advice = "Check the address, and the route and firewall between Lineup and the OLT.";
  return new SnmpError("network", `${target} cannot be reached (${systemCode}). ${advice}`);
}

export function unknownHostError(host: string): SnmpError {
  const advice = "Check its spelling and the DNS server, or enter the IP address.";
  return new SnmpError("unknown-host", `The host name ${host} could not be resolved. ${advice}`);
}

export function readRefusedError(target: string, what: string, status: ErrorStatus): SnmpError {
  if (status === "authorizationError" || status === "noAccess") {
    const advice =
      "Check the read access of the community or user, its security level, and the context name.";
    return new SnmpError("wrong-credentials", `${target} denied access to ${what}. ${advice}`);
  }
  const advice = "Try again; if it keeps happening, look at the OLT's log.";
  return new SnmpError("refused", `${target} answered ${status} when asked for ${what}. ${advice}`);
}

export function abortedError(target: string): SnmpError {
  return new SnmpError("aborted", `The work on ${target} was stopped before it finished.`);
}
