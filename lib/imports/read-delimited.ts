import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { CsvError, parse, type Options } from "csv-parse";
import { parse as parseAtOnce } from "csv-parse/sync";
import { LineupError } from "@/lib/errors";
import { HEAD_ROWS, MAX_ROWS, tooManyRows } from "./limits";
import { RowCollector, type TableRow } from "./table";

const DELIMITERS = ["\t", ";", ","];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const SAMPLE_LENGTH = 64 * 1024;
const CHUNK_BYTES = 256 * 1024;
const MAX_LINE_LENGTH = 1024 * 1024;
/** A spreadsheet may save every one of its million rows, though most are blank. */
const MAX_LINES = 2_000_000;

const DIALECT: Options = { record_delimiter: "\n", relax_column_count: true, relax_quotes: true, trim: true };

export type IsHeading = (cell: string) => boolean;

/** CSV or TSV whose lines end in `\n`. */
export async function readDelimited(whole: string, isHeading?: IsHeading): Promise<TableRow[]> {
  refuseOversized(whole);
  const text = whole.replace(SEPARATOR_LINE, "");
  const delimiter = SEPARATOR_LINE.exec(whole)?.[1] ?? detectDelimiter(text, isHeading);
  const collector = new RowCollector();
  let line = 1;
  const parser = parse({ ...DIALECT, delimiter });
  try {
    await new Promise((resolve, reject) => {
      parser.on("error", reject).on("end", resolve);
      parser.on("data", (cells: string[]) => {
        try {
          collector.add(line, cells);
        } catch (error) {
          parser.destroy(error as Error);
        }
        line += 1 + cells.reduce((sum, cell) => sum + lineBreaksIn(cell), 0);
      });
      Readable.from(chunksOf(Buffer.from(text))).pipe(parser);
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const isUnclosed = error.code === "CSV_QUOTE_NOT_CLOSED";
    const where = `Line ${isUnclosed ? line : String(error.lines)}, column ${Number(error.index) + 1}`;
    const fault = isUnclosed ? "A quotation mark is never closed" : "Text follows a closing quotation mark";
    throw new LineupError("invalid", `${where}: ${fault}. Inside a quoted cell, write one as "".`);
  }
  return collector.rows;
}

/** Pauses between chunks, so that other requests are served while a large file is read. */
async function* chunksOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES);
    await setImmediate();
  }
}

function lineBreaksIn(cell: string): number {
  return cell.includes("\n") ? cell.split("\n").length - 1 : 0;
}

/** Counts rows far faster than parsing would. */
function refuseOversized(text: string): void {
  let [rows, lines, isQuoted] = [0, 0, false];
  for (let start = 0; start < text.length;) {
    const found = text.indexOf("\n", start);
    const line = text.slice(start, found < 0 ? undefined : found);
    if (++lines > MAX_LINES) throw tooManyRows();
    if (line.length > MAX_LINE_LENGTH)
      throw new LineupError("too-large", `Line ${lines} is longer than 1 MB.`);
    if (!isQuoted && /[^\s,;"]/.test(line) && ++rows > MAX_ROWS + HEAD_ROWS) throw tooManyRows();
    for (let at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) isQuoted = !isQuoted;
    start += line.length + 1;
  }
}

/** The one that lays bare the most known headings, then that gives the most rows one width, then the widest. */
function detectDelimiter(text: string, isHeading: IsHeading = () => false): string {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  // A bar also separates the items in a cell, so only headings can show that it separates cells.
  const candidates = [...DELIMITERS, "|"].map((delimiter) => {
    const options = { ...DIALECT, delimiter, to: HEAD_ROWS * 2, skip_records_with_error: true };
    const rows = parseAtOnce(sample, { ...options, skip_empty_lines: true });
    const headings = Math.max(0, ...rows.map((cells) => cells.filter(isHeading).length));
    const widths = delimiter === "|" ? [] : rows.map(({ length }) => length).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return { delimiter, headings: headings > 1 ? headings : 0, alike, width: Math.max(0, ...widths) };
  });
  const [best] = candidates.sort((a, b) => b.headings - a.headings || b.alike - a.alike || b.width - a.width);
  return best?.delimiter ?? ",";
}
