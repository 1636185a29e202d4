/** Why a target failed or waits. These codes are part of the API. */
export type Cause =
  /** The customer's OLT does not carry a channel that was named. */
  | "not-carried"
  /** The OLT lacks the part of the MIB that this needs. */
  | "unsupported"
  /** The plan clashes with something else that Lineup holds. */
  | "conflict"
  /** A value is one that this OLT or port cannot take. */
  | "invalid"
  /** The OLT has no row for this customer or channel. */
  | "row-missing"
  /** The OLT's row for a named channel is gone or has another key. */
  | "channel-drifted"
  /** A change to a channel has to be written first. */
  | "channel-pending"
  /** Only a whole bitmap would do, and none may be written yet. */
  | "bit-order-unproven"
  | "bit-order-mirrored"
  | "timed-entry"
  | "port-changed"
  | "refused"
  /** The OLT accepted the write, and the read-back shows no effect. */
  | "not-applied"
  | "unanswered"
  | "unreadable"
  | "olt-removed";

export interface Problem {
  cause: Cause;
  /** A sentence for people. It names no customer, so that equal problems can be counted together. */
  detail: string;
}

/** Why a plan leaves a row as it is. `field` is the part of the request at fault, where one is. */
export interface Refusal extends Problem {
  field?: string;
}
