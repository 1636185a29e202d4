import { LineupError } from "@/lib/errors";
import { decodeText, notText } from "./decode-text";
import type { Encoding } from "./encodings";
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from "./limits";
import { readDelimited, type IsHeading } from "./read-delimited";
import { isPlaylist, readPlaylist } from "./read-playlist";
import type { Table } from "./table";
import { readWorkbook } from "./xlsx/read-workbook";

export type TableSource = { bytes: Uint8Array; fileName?: string; encoding?: Encoding } | { text: string };

export interface TableHints {
  /** Knowing the headings settles which character separates cells, and which sheet is meant. */
  isHeading?: IsHeading;
  /** The name of the sheet of a workbook. */
  sheet?: string;
}

const ZIP = "504b0304";
/** Both the old Excel format and a workbook with a password. */
const COMPOUND_FILE = "d0cf11e0";
/** Around rows that were copied from a chat or a ticket. */
const CODE_FENCE = /^```\w* *$/gm;

/** CSV, TSV, xlsx, M3U or pasted text as rows of strings. The content decides the format, not the name. */
export async function readTable(source: TableSource & TableHints): Promise<Table> {
  const size = "text" in source ? source.text.length : source.bytes.length;
  if (size > MAX_FILE_BYTES) throw new LineupError("too-large", FILE_TOO_LARGE);
  if ("text" in source) return readText({ text: source.text, notes: [] }, source);

  const bytes = Buffer.from(source.bytes.buffer, source.bytes.byteOffset, size);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === ZIP) return readWorkbook(bytes, source);
  if (signature === COMPOUND_FILE) {
    throw new LineupError(
      "invalid",
      `${source.fileName ?? "This"} is an old Excel file, or has a password. Save it as plain xlsx or as CSV.`,
    );
  }
  return readText(decodeText(bytes, source.encoding), source);
}

async function readText(
  decoded: { text: string; notes: string[] },
  { isHeading }: TableHints,
): Promise<Table> {
  const { notes } = decoded;
  if (decoded.text.includes("\0")) throw notText();
  // DOS programs end a file with Ctrl-Z.
  const whole = decoded.text.endsWith("\x1a") ? decoded.text.slice(0, -1) : decoded.text;
  const text = whole
    .replace(/^\ufeff+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(CODE_FENCE, "");
  return isPlaylist(text)
    ? { format: "m3u", rows: readPlaylist(text), notes }
    : { format: "text", rows: await readDelimited(text, isHeading), notes };
}
