import type { Notification } from "./read-notification";
import type { Sender, Senders } from "./senders";

export type RefusalReason =
  "unknown-source" | "wrong-credentials" | "ambiguous" | "malformed" | "untimely" | "replayed" | "overflow";

export interface Accepted {
  sender: Sender;
  notification: Notification;
  /** For an inform: the datagram that acknowledges it. */
  acknowledgement: Buffer | null;
}

export interface Refused {
  reason: RefusalReason;
  source: string;
}

/** A report is a step of SNMPv3 discovery, to be sent back as it is. */
export type Verdict = Accepted | Refused | { report: Buffer };

/** The one sender that has the trap's address and credentials. Only a relay may speak for another address. */
export function identify(
  senders: Senders,
  { from, notification }: { from: string; notification: Notification },
  hasCredentials: (sender: Sender) => boolean,
): Sender | Refused {
  const source = senders.isRelay(from) ? (notification.claimedAddress ?? from) : from;
  const there = senders.at(source);
  const [sender, another] = there.filter(hasCredentials);
  if (!sender) return { source, reason: there.length > 0 ? "wrong-credentials" : "unknown-source" };
  return another ? { source, reason: "ambiguous" } : sender;
}
