import { downloadResponse } from "./download-response";
import { guardCell } from "./formula-guard";

export type Cell = string | number | bigint | boolean | Date | null | undefined;

export interface Sheet {
  /** The file's name, without an extension. */
  name: string;
  header: readonly string[];
  /** Pulled as the download goes, so a generator that reads page by page keeps memory flat. */
  rows: AsyncIterable<readonly Cell[]> | Iterable<readonly Cell[]>;
}

const FORMATS = {
  csv: { delimiter: ",", type: "text/csv; charset=utf-8" },
  tsv: { delimiter: "\t", type: "text/tab-separated-values; charset=utf-8" },
};
const PIECE_LENGTH = 64 * 1024;

/** A streamed download in which no cell becomes a formula. `readTable` reads each cell back as it was. */
export function csvResponse({ format = "csv", ...sheet }: Sheet & { format?: "csv" | "tsv" }): Response {
  const { delimiter, type } = FORMATS[format];
  return downloadResponse({ fileName: `${sheet.name}.${format}`, type, pieces: piecesOf(sheet, delimiter) });
}

async function* piecesOf({ header, rows }: Sheet, delimiter: string): AsyncGenerator<string> {
  const lineOf = (cells: readonly Cell[]): string => `${cells.map(fieldOf).join(delimiter)}\r\n`;
  // Without the byte-order mark Excel reads UTF-8 as its local code page.
  let piece = `\ufeff${lineOf(header)}`;
  for await (const cells of rows) {
    piece += lineOf(cells);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

function fieldOf(cell: Cell): string {
  if (typeof cell !== "string") return textOf(cell);
  const text = guardCell(cell);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function textOf(cell: Cell): string {
  return cell instanceof Date ? cell.toISOString() : String(cell ?? "");
}
