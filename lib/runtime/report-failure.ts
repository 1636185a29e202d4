import { LineupError } from "@/lib/errors";
import { log } from "@/lib/log";

/** One line, in the form of commander's own errors. LINEUP_LOG_LEVEL=debug adds the stack of an unforeseen one. */
export function reportFailure(error: unknown): void {
  if (!(error instanceof LineupError)) log.debug({ err: error }, "The command failed");
  const message = error instanceof Error ? error.message : String(error);
  console.error(`error: ${message.trim().replace(/\s*\n\s*/g, " ")}`);
  process.exitCode = 1;
}
