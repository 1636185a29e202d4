import type { RequestFor } from "@/lib/changes/request";
import { LineupError } from "@/lib/errors";
import { checkChannels, type CatalogForecast } from "./check-channels";
import { checkCustomers } from "./check-customers";
import { fieldsByHeading, foldHeading, type ImportKind } from "./fields";
import { findLayout, type Column } from "./find-layout";
import type { ImportOptions } from "./import-options";
import { readTable } from "./read-table";
import { RowChecker, type RowProblem } from "./row-checker";
import type { Table } from "./table";

const PROBLEMS_IN_MESSAGE = 3;

export type ImportRequest = RequestFor<"import-customers" | "import-channels">;

/** What Lineup made of a file. Its size does not depend on the file's. */
export interface FileReport {
  format: Table["format"];
  columns: Column[];
  notes: string[];
  /** Why no row could be read. */
  obstacle: string | null;
  rows: number;
  badRows: number;
  problems: RowProblem[];
  catalog?: CatalogForecast;
}

export interface CheckedImport {
  file: FileReport;
  /** Of the good rows, if there are any. */
  request: ImportRequest | null;
}

/** Reads a file and checks every row, down to what the plan would refuse. It writes nothing. */
export async function checkImport({
  kind,
  bytes,
  ...options
}: { kind: ImportKind; bytes: Uint8Array } & ImportOptions): Promise<CheckedImport> {
  const known = fieldsByHeading(kind);
  const isHeading = (cell: string): boolean => known.has(foldHeading(cell));
  const table = await readTable({ bytes, isHeading, encoding: options.encoding, sheet: options.sheet });
  const { columns, rows, obstacle, notes } = findLayout(kind, table, options);
  const file = {
    format: table.format,
    columns,
    notes: [...table.notes, ...notes],
    obstacle,
    rows: rows.length,
    badRows: 0,
    problems: [],
  };
  if (obstacle) return { file, request: null };

  const checker = new RowChecker(columns);
  const exact = options.exact ?? false;
  const { request, ...forecast } =
    kind === "channels"
      ? await checkChannels({ checker, rows, options })
      : { request: await checkCustomers({ checker, rows, exact, mayEndEarly: table.format === "xlsx" }) };
  return {
    file: { ...file, ...forecast, badRows: checker.badLines.size, problems: checker.problems() },
    request: request.rows.length > 0 ? request : null,
  };
}

/** The request, provided that the file is right or its bad rows may be skipped. */
export function applicableRequest(
  { file, request }: CheckedImport,
  { skipBadRows }: ImportOptions,
): ImportRequest {
  if (request && (file.badRows === 0 || skipBadRows)) return request;
  if (file.obstacle) throw new LineupError("invalid", file.obstacle);
  const named = file.problems
    .slice(0, PROBLEMS_IN_MESSAGE)
    .map(({ line, column, detail }) => `On line ${line}, column ${column}: ${detail}`);
  const count = `${file.badRows} of ${file.rows} ${file.rows === 1 ? "row" : "rows"} ${file.badRows === 1 ? "is" : "are"} bad`;
  throw new LineupError("invalid", `Nothing was imported: ${count}. ${named.join(" ")}`);
}
