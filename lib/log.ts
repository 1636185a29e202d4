import { destination, levels, pino, stdSerializers, stdTimeFunctions } from "pino";
import { requestId } from "./request-id";

export const DEFAULT_LOG_LEVEL = "warn";

// A wrong level is reported with the other settings, so it must not fail this import.
const asked = process.env.LINEUP_LOG_LEVEL ?? "";
const level = asked === "silent" || Object.hasOwn(levels.values, asked) ? asked : DEFAULT_LOG_LEVEL;

/** JSON lines on standard error, which leaves standard output to what a command prints. */
export const log = pino(
  {
    level,
    base: { pid: process.pid },
    mixin: () => ({ requestId: requestId() }),
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: describeError, error: describeError },
  },
  destination({ fd: 2, sync: true }),
);

/** Libraries hang connections and query parameters on their errors, and those hold secrets. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { type, message, stack } = stdSerializers.err(error);
  return { type, message, code: "code" in error ? error.code : undefined, stack };
}
