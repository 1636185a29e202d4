import { Fault, quote, type ReadCell } from "./cell-values";
import type { Field } from "./fields";
import { columnLetter, type Column } from "./find-layout";
import type { TableRow } from "./table";

export const MAX_PROBLEMS_LISTED = 1000;

const SPREADSHEET_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!)$/;

export interface RowProblem {
  line: number;
  /** Its heading in the file. */
  column: string;
  detail: string;
}

/** Reads cells by field, and keeps account of the bad rows. */
export class RowChecker {
  readonly badLines = new Set<number>();
  private found: RowProblem[] = [];
  private readonly positions: Map<string | null, number>;

  constructor(private readonly columns: Column[]) {
    this.positions = new Map(columns.map(({ field }, index) => [field, index]));
  }

  has(field: Field): boolean {
    return this.positions.has(field);
  }

  /** Undefined where the file has no such column, or the row ends before it. */
  text(row: TableRow, field: Field): string | undefined {
    return row.cells[this.positions.get(field) ?? Infinity];
  }

  /** Undefined for a blank cell and for a bad one. */
  optional<Value>(row: TableRow, field: Field, read: ReadCell<Value>): Value | undefined {
    const text = this.text(row, field);
    if (!text) return undefined;
    const value = SPREADSHEET_ERROR.test(text) ? new Fault(`${text} is a spreadsheet's error.`) : read(text);
    if (!(value instanceof Fault)) return value;
    this.refuse(row, field, value.detail);
    return undefined;
  }

  required<Value>(row: TableRow, field: Field, read: ReadCell<Value>): Value | undefined {
    if (!this.text(row, field)) this.refuse(row, field, "This must not be blank.");
    return this.optional(row, field, read);
  }

  /** A cell too many means that the others may be in the wrong columns. */
  fits(row: TableRow): boolean {
    const extra = row.cells.findIndex((cell, index) => index >= this.columns.length && cell !== "");
    if (extra < 0) return true;
    const detail = `${quote(row.cells[extra] ?? "")} stands under no heading. If a cell holds a separator, put it in quotation marks.`;
    this.refuse(row, columnLetter(extra), detail);
    return false;
  }

  refuse({ line }: { line: number }, field: string, detail: string): void {
    this.badLines.add(line);
    const column = this.columns[this.positions.get(field) ?? Infinity]?.heading ?? field;
    if (this.found.push({ line, column, detail }) > 2 * MAX_PROBLEMS_LISTED) this.found = this.problems();
  }

  isGood({ line }: { line: number }): boolean {
    return !this.badLines.has(line);
  }

  /** The first of them, by line. */
  problems(): RowProblem[] {
    return this.found.toSorted((a, b) => a.line - b.line).slice(0, MAX_PROBLEMS_LISTED);
  }
}
