import { createHash, randomBytes } from "node:crypto";
import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { open, realpath, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { LineupError } from "@/lib/errors";
import { FIRST_LINE, lastLine, SIGNATURE } from "./format";

/** Writes beside the file and then renames, so that it is either whole or as it was. Gives its size. */
export async function writeBackupFile(options: {
  file: string;
  sections: AsyncIterable<Buffer>;
  signal?: AbortSignal;
}): Promise<number> {
  const file = await placeFor(options.file);
  const draft = `${file}.${randomBytes(4).toString("hex")}.partial`;
  try {
    const handle = await open(draft, "wx", 0o600);
    const output = createWriteStream(draft, { fd: handle, flush: true });
    await pipeline(options.sections, createGzip({ level: 3 }), seal, output, { signal: options.signal });
    await rename(draft, file);
    await syncFolder(path.dirname(file));
    return output.bytesWritten;
  } finally {
    await rm(draft, { force: true });
  }
}

async function* seal(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer | string> {
  const hash = createHash("sha256").update(FIRST_LINE);
  yield FIRST_LINE;
  for await (const chunk of body) {
    hash.update(chunk);
    yield chunk;
  }
  yield lastLine(hash.digest("hex"));
}

/** Only an earlier backup, or an empty file, is replaced. */
async function placeFor(file: string): Promise<string> {
  if (!existsSync(file)) return file;
  if ((await stat(file)).isFile()) {
    const start = await text(createReadStream(file, { end: SIGNATURE.length - 1 }));
    if (start === "" || start === SIGNATURE) return realpath(file);
  }
  throw new LineupError("conflict", `${file} exists and is not a Lineup backup. Name another file.`);
}

/** Without this, a power cut could take the new name away again. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}
