import { LineupError } from "@/lib/errors";
import { readTable, type TableSource } from "@/lib/imports/read-table";

const HEADING = /^(customer[\s_-]*)?(accounts?|acct\.?)([\s_-]*(number|no\.?|id|#))?$/i;
/** A title may stand above the header. */
const ROWS_SEARCHED_FOR_HEADER = 10;

const isHeading = (cell: string): boolean => HEADING.test(cell.trim());

/** The distinct accounts of a list, or of a table's "Account" column. */
export async function readAccounts(source: TableSource): Promise<string[]> {
  const accounts = new Set((await cellsOf(source)).map((cell) => cell.trim()).filter(Boolean));
  if (accounts.size === 0) throw new LineupError("invalid", "There is no account in this.");
  return [...accounts];
}

async function cellsOf(source: TableSource): Promise<string[]> {
  const rows = (await readTable({ ...source, isHeading })).rows.map(({ cells }) => cells);
  const header = rows.slice(0, ROWS_SEARCHED_FOR_HEADER).findIndex((cells) => cells.some(isHeading));
  const column = rows[header]?.findIndex(isHeading);
  if (column !== undefined) return rows.slice(header + 1).map((cells) => cells[column] ?? "");

  // Cells copied from a spreadsheet have tabs between them. Any other paste is a plain list.
  if ("text" in source && !source.text.includes("\t"))
    return rows.flat().flatMap((cell) => cell.split(/[,;]/));
  if (rows.length === 1 || rows.every((cells) => cells.filter(Boolean).length <= 1)) return rows.flat();
  // Guessing a column could take a port's number for somebody else's account.
  throw new LineupError(
    "invalid",
    'This has several columns. Put the heading "Account" above the one with the accounts.',
  );
}
