import { LineupError } from "@/lib/errors";

/** Room for a selection of 200,000 customers. */
export const MAX_BODY_BYTES = 16 * 1024 * 1024;

export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBody(request);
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

async function readBody({ body, headers }: Request): Promise<Buffer> {
  refuseIfTooLarge(Number(headers.get("content-length")));
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    refuseIfTooLarge(size);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}

function refuseIfTooLarge(bytes: number): void {
  if (bytes > MAX_BODY_BYTES) {
    throw new LineupError("too-large", `The body is larger than ${MAX_BODY_BYTES / 1024 / 1024} MiB.`);
  }
}

function decode(bytes: Buffer): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new LineupError("malformed", "The body is not UTF-8.");
  }
}
