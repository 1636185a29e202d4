import { LineupError } from "@/lib/errors";

/** The body's bytes. One that is declared or turns out too large is refused without being read to its end. */
export async function readBody(
  { body, headers }: Request,
  { maxBytes, tooLarge }: { maxBytes: number; tooLarge: string },
): Promise<Buffer> {
  if (Number(headers.get("content-length")) > maxBytes) throw new LineupError("too-large", tooLarge);
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > maxBytes) throw new LineupError("too-large", tooLarge);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}
