import { HEAD_ROWS, MAX_CELLS, MAX_ROWS, tooManyCells, tooManyRows } from "./limits";
import { unguardCell } from "./formula-guard";

export interface TableRow {
  /** Where the row starts in the file, or its number in the sheet, from 1. */
  line: number;
  cells: string[];
}

export interface Table {
  format: "text" | "xlsx" | "m3u";
  /** Every row that is not blank, any title and header among them. Cells are trimmed. */
  rows: TableRow[];
  /** What the reader had to assume, for the operator to see. */
  notes: string[];
}

/** Gathers a reader's rows, cleans their cells, and stops it at the limits. */
export class RowCollector {
  readonly rows: TableRow[] = [];
  private cellCount = 0;

  add(line: number, rawCells: string[]): void {
    const cells = rawCells.map(cleanCell);
    if (cells.every((cell) => cell === "")) return;
    this.cellCount += cells.length;
    if (this.cellCount > MAX_CELLS) throw tooManyCells();
    if (this.rows.push({ line, cells }) > MAX_ROWS + HEAD_ROWS) throw tooManyRows();
  }
}

function cleanCell(cell: string): string {
  // Text copied from a web page brings zero-width spaces along.
  return cell === "" ? cell : unguardCell(cell.replaceAll("\u200b", "").trim());
}
