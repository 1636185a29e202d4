import { createHash } from "node:crypto";
import { open, stat, type FileHandle } from "node:fs/promises";
import { pipeline } from "node:stream";
import { json } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { LineupError } from "@/lib/errors";
import { explain } from "./explain";
import {
  FIRST_LINE,
  FORMAT,
  LAST_LINE_BYTES,
  lastLine,
  manifestShape,
  SIGNATURE,
  type Manifest,
} from "./format";
import { sectionsOf } from "./sections";

const CHUNK_BYTES = 1 << 16;

export interface Backup {
  file: string;
  manifest: Manifest;
  /** The rows of the manifest's next table. */
  nextTable: () => AsyncIterable<Buffer>;
  close: () => Promise<void>;
}

/** Checks every byte of the file before it believes any. */
export async function openBackup(file: string): Promise<Backup> {
  let handle: FileHandle | undefined;
  try {
    if (!(await stat(file)).isFile())
      throw new LineupError("invalid", `${file} is not a file. Name one that \`lineup backup\` wrote.`);
    const opened = (handle = await open(file));
    const end = await verify(opened, file);
    // A failure reaches whoever reads the sections.
    const body = pipeline(bytesOf(opened, FIRST_LINE.length, end), createGunzip(), () => undefined);
    const nextSection = sectionsOf(body);
    const manifest = manifestShape.safeParse(await json(nextSection())).data;
    if (!manifest) throw new Error("its list of contents is not one that Lineup wrote");
    return { file, manifest, nextTable: nextSection, close: () => opened.close() };
  } catch (error) {
    await handle?.close();
    throw explain(`Cannot read ${file}`, error);
  }
}

/** Gives the offset of the last line. */
async function verify(handle: FileHandle, file: string): Promise<number> {
  const { size } = await handle.stat();
  const start = await textAt(handle, 0, FIRST_LINE.length + 8);
  if (!start.startsWith(SIGNATURE)) {
    const why =
      size === 0 ? "It is empty." : "If it was compressed, encrypted or converted, undo that first.";
    throw new LineupError("invalid", `${file} is not a Lineup backup, or its start is damaged. ${why}`);
  }
  const format = Number.parseInt(start.slice(SIGNATURE.length));
  if (format > FORMAT) {
    throw new LineupError(
      "conflict",
      `${file} is in backup format ${format}, and this Lineup reads format ${FORMAT}. Restore it with the newer Lineup that made it.`,
    );
  }

  const end = Math.max(0, size - LAST_LINE_BYTES);
  const hash = createHash("sha256");
  for await (const chunk of bytesOf(handle, 0, end)) hash.update(chunk);
  if ((await textAt(handle, end, LAST_LINE_BYTES)) === lastLine(hash.digest("hex"))) return end;
  throw new LineupError(
    "invalid",
    `${file} is damaged: it does not match its checksum. It was cut short, or altered as by a copy in text mode. Use another copy.`,
  );
}

async function textAt(handle: FileHandle, position: number, length: number): Promise<string> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
  return buffer.toString("latin1", 0, bytesRead);
}

async function* bytesOf(handle: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let position = start; position < end;) {
    const length = Math.min(CHUNK_BYTES, end - position);
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
    if (bytesRead === 0) throw new Error("it became shorter while it was being read");
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}
