import { LineupError } from "@/lib/errors";
import { fieldsByHeading, fieldsOf, foldHeading, type Field, type ImportKind } from "./fields";
import type { ImportOptions } from "./import-options";
import { HEAD_ROWS, MAX_ROWS, tooManyRows } from "./limits";
import type { Table, TableRow } from "./table";

const MAX_COLUMNS = 500;
const EXAMPLES = 3;
const EXAMPLE_LENGTH = 80;

export interface Column {
  /** As in the file, or the column's letter where it has none. */
  heading: string;
  field: Field | null;
  examples: string[];
}

export interface Layout {
  columns: Column[];
  rows: TableRow[];
  /** Why no row can be read with these columns. */
  obstacle: string | null;
  notes: string[];
}

/** Finds the header, and what each column holds. Pure. */
export function findLayout(kind: ImportKind, table: Table, options: ImportOptions): Layout {
  const known = fieldsByHeading(kind);
  const isPlaylist = table.format === "m3u";
  if (isPlaylist && kind === "customers") {
    throw new LineupError("invalid", "This is a playlist. Import it as channels.");
  }
  const position = isPlaylist ? 0 : findHeader(table.rows, known, options.headerLine);
  const header = table.rows[position];
  const rows = table.rows.slice(position + 1);
  if (rows.length > MAX_ROWS) throw tooManyRows();
  if (rows.length === 0) {
    throw new LineupError("invalid", header ? "The file has no row below its header." : "The file is empty.");
  }

  const sample = rows.slice(0, HEAD_ROWS);
  const width = header?.cells.length ?? Math.max(...sample.map(({ cells }) => cells.length));
  if (width > MAX_COLUMNS)
    throw new LineupError("too-large", `The file has more than ${MAX_COLUMNS} columns.`);
  const headings = Array.from({ length: width }, (_, index) => header?.cells[index] ?? "");
  const fields =
    options.columns === undefined
      ? matchHeadings(headings, known)
      : parseColumns(kind, options.columns, width);
  const columns = headings.map((heading, index) => ({
    heading: heading.slice(0, EXAMPLE_LENGTH) || columnLetter(index),
    field: fields[index] ?? null,
    examples: sample
      .flatMap(({ cells }) => (cells[index] ? [cells[index].slice(0, EXAMPLE_LENGTH)] : []))
      .slice(0, EXAMPLES),
  }));

  const unused = columns.filter(
    ({ field, examples }, index) => !field && (headings[index] || examples.length > 0),
  );
  const short = table.format === "text" ? rows.filter(({ cells }) => cells.length < width) : [];
  const notes = [
    header && position > 0 && `The header is on line ${header.line}. What stands above it is left out.`,
    unused.length > 0 &&
      `${unused.length === 1 ? "This column is" : "These columns are"} left out: ${quoted(unused)}.`,
    short[0] && `Rows that end early, the first on line ${short[0].line}, are read as blank from there on.`,
  ].filter((note) => typeof note === "string");
  return { columns, rows, notes, obstacle: obstacleTo(kind, columns) };
}

/** The first row with the most known headings, or with the most cells. -1 where there is to be none. */
function findHeader(rows: TableRow[], known: Map<string, Field>, headerLine: number | undefined): number {
  if (headerLine === 0) return -1;
  if (headerLine !== undefined) {
    const position = rows.findIndex(({ line }) => line === headerLine);
    if (position < 0) throw new LineupError("invalid", `No row starts on line ${headerLine}.`, "headerLine");
    return position;
  }
  const head = rows.slice(0, HEAD_ROWS);
  const headings = head.map(
    ({ cells }) => new Set(cells.flatMap((cell) => known.get(foldHeading(cell)) ?? [])).size,
  );
  if (headings.some((count) => count > 0)) return headings.indexOf(Math.max(...headings));
  // A title fills one cell, and a header several.
  return Math.max(
    0,
    head.findIndex(({ cells }) => cells.filter(Boolean).length > 1),
  );
}

/** A field's own name goes before a synonym of it. */
function matchHeadings(headings: string[], known: Map<string, Field>): (Field | null)[] {
  const folded = headings.map(foldHeading);
  return folded.map((heading) => {
    const field = known.get(heading);
    if (!field) return null;
    return heading === foldHeading(field) || !folded.includes(foldHeading(field)) ? field : null;
  });
}

function parseColumns(kind: ImportKind, list: string, width: number): (Field | null)[] {
  const fields = fieldsOf(kind).map(({ field }) => field);
  const names = list.split(",").map((name) => name.trim());
  if (names.length > width) {
    throw new LineupError(
      "invalid",
      `"columns" lists ${names.length}, and the file has ${width}.`,
      "columns",
    );
  }
  return names.map((name) => {
    const field = fields.find((one) => one === name);
    if (field ?? name === "") return field ?? null;
    throw new LineupError("invalid", `A column cannot hold "${name}", only ${fields.join(", ")}.`, "columns");
  });
}

function obstacleTo(kind: ImportKind, columns: Column[]): string | null {
  const holding = (field: Field): Column[] => columns.filter((column) => column.field === field);
  const twice = fieldsOf(kind).find(({ field }) => holding(field).length > 1);
  if (twice) return `The columns ${quoted(holding(twice.field))} each stand for ${twice.field}. Keep one.`;

  const needed: Field[] = kind === "channels" ? ["address"] : ["olt", "onu", "port"];
  const missing = needed.filter((field) => holding(field).length === 0);
  if (missing.length === 0 || holding("account").length > 0) return null;
  const rule = kind === "customers" ? " A row is matched by olt, onu and port, or else by account." : "";
  return `No column stands for ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(missing)}.${rule} The file has ${quoted(columns)}.`;
}

function quoted(columns: Column[]): string {
  const shown = columns.slice(0, 12).map(({ heading }) => `"${heading}"`);
  return columns.length > shown.length
    ? `${shown.join(", ")} and more`
    : new Intl.ListFormat("en-GB").format(shown);
}

export function columnLetter(index: number): string {
  return (
    (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
