export type ErrorCode =
  | "invalid"
  | "malformed"
  | "not-found"
  | "conflict"
  | "unauthenticated"
  | "forbidden"
  | "too-large"
  | "unavailable";

/** A failure that a person can act on. Its message is safe to show; any other error's is not. */
export class LineupError extends Error {
  override readonly name = "LineupError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** The input at fault, as a dotted path, so that a form can show the message beside it. */
    readonly field?: string,
  ) {
    super(message);
  }
}
