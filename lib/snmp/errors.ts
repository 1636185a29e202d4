/** Each code, and whether it means that the OLT gave no usable answer at all. */
const UNREACHABLE = {
  silent: true,
  "port-closed": true,
  "unknown-host": true,
  network: true,
  "wrong-credentials": true,
  garbled: true,
  /** The OLT answers other requests, but not this one. */
  unanswered: false,
  refused: false,
  "bad-value": false,
  cycle: false,
  "broken-off": false,
  "row-limit": false,
  "time-limit": false,
  "invalid-request": false,
  aborted: false,
} as const;

export type SnmpErrorCode = keyof typeof UNREACHABLE;

/** The only error that leaves a session. It has no `cause`: the package's errors carry secrets. */
export class SnmpError extends Error {
  override readonly name = "SnmpError";
  readonly unreachable: boolean;

  constructor(
    readonly code: SnmpErrorCode,
    message: string,
  ) {
    super(message);
    this.unreachable = UNREACHABLE[code];
  }
}

/** Whether only this request failed, so that the job can go on with its other work on the OLT. */
export function isRequestFailure(error: unknown): error is SnmpError {
  return error instanceof SnmpError && !error.unreachable && error.code !== "aborted";
}

/** For `catch`: the OLT is there, so the caller can ask in another way. */
export function nullIfUnanswered(error: unknown): null {
  if (error instanceof SnmpError && error.code === "unanswered") return null;
  throw error;
}
