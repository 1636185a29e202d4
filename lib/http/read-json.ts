import { LineupError } from "@/lib/errors";
import { readBody } from "./read-body";

/** Room for a selection of 200,000 customers. */
export const MAX_BODY_BYTES = 16 * 1024 * 1024;

export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBody(request, {
    maxBytes: MAX_BODY_BYTES,
    tooLarge: `The body is larger than ${MAX_BODY_BYTES / 1024 / 1024} MiB.`,
  });
  if (bytes.length === 0) throw new LineupError("malformed", "The body is empty. Send a JSON object.");
  const text = decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a secret.
    const position = /at position \d+/.exec(String(error));
    throw new LineupError("malformed", `The body is not valid JSON${position ? ` ${position[0]}` : ""}.`);
  }
}

function decode(bytes: Buffer): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new LineupError("malformed", "The body is not UTF-8.");
  }
}
