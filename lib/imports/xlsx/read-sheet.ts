import { HEAD_ROWS, MAX_CELLS, MAX_ROWS, tooManyCells, tooManyRows } from "../limits";
import { RowCollector, type TableRow } from "../table";
import { formatNumberCell } from "./number-formats";
import { damaged } from "./open-package";
import { walkXml } from "./walk-xml";

const MAX_COLUMNS = 16_384;

export interface SheetContext {
  strings: string[];
  numberFormats: string[];
}

export async function readSharedStrings(xml: string): Promise<string[]> {
  const strings: string[] = [];
  let text = "";
  let beforePhonetics = "";
  await walkXml(xml, {
    open(name) {
      if (name === "si") text = "";
      if (name === "rPh") beforePhonetics = text;
    },
    close(name, content) {
      if (name === "t") text += unescape(content);
      if (name === "rPh") text = beforePhonetics;
      if (name === "si") strings.push(text);
    },
  });
  return strings;
}

export async function readSheet(xml: string, context: SheetContext): Promise<TableRow[]> {
  const collector = new RowCollector();
  let [line, column, cellCount] = [0, -1, 0];
  let cells: string[] = [];
  let cell: RawCell = { type: "n", style: 0, value: undefined, isFormula: false };
  await walkXml(xml, {
    open(name, attribute) {
      if (name === "row") [line, column, cells] = [Number(attribute("r") ?? line + 1), -1, []];
      if (name === "f") cell.isFormula = true;
      if (name !== "c") return;
      column = columnOf(attribute("r")) ?? column + 1;
      cell = {
        type: attribute("t") ?? "n",
        style: Number(attribute("s") ?? 0),
        value: undefined,
        isFormula: false,
      };
    },
    close(name, text) {
      if (name === "v" || name === "t") cell.value = (cell.value ?? "") + text;
      if (name === "row") collector.add(line, cells);
      const value = name === "c" ? textOf(cell, context) : "";
      if (value === "") return;
      if (column >= MAX_COLUMNS) throw damaged();
      cellCount += Math.max(0, column - cells.length);
      if (cellCount > MAX_CELLS) throw tooManyCells();
      while (cells.length < column) cells.push("");
      cells[column] = value;
    },
  });
  return collector.rows;
}

/** Counts the rows that hold a value, far faster than parsing would. */
export function refuseLongSheet(xml: string): void {
  let rows = 0;
  let hasValue = false;
  for (const [, name] of xml.matchAll(/<\/(?:\w+:)?(row|v|is)>/g)) {
    if (name === "row" && hasValue && ++rows > MAX_ROWS + HEAD_ROWS) throw tooManyRows();
    hasValue = name !== "row";
  }
}

interface RawCell {
  type: string;
  style: number;
  value: string | undefined;
  isFormula: boolean;
}

function textOf(
  { type, style, value, isFormula }: RawCell,
  { strings, numberFormats }: SheetContext,
): string {
  // A formula that was never calculated must not pass for a blank.
  if (!value) return isFormula && type !== "str" ? "#N/A" : "";
  if (type === "s") return strings[Number(value)] ?? "#REF!";
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  return type === "n" ? formatNumberCell(value, numberFormats[style]) : unescape(value);
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]+/.exec(reference ?? "")?.[0];
  if (letters === undefined) return undefined;
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** A workbook writes what XML cannot hold as _xHHHH_. */
function unescape(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
