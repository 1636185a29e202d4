import clsx from "clsx";
import type { Key, ReactNode } from "react";
import { SortHeader } from "./sort-header";

export interface Column<Row> {
  header: string;
  /** Shown in place of the header's text, such as a box that ticks the page. */
  heading?: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Right-aligned and tabular. */
  numeric?: boolean;
  /** Makes the heading set `?sort=name`, then `?sort=-name`. */
  sort?: string;
  /** Keeps the heading for screen readers only, as above a row's actions. */
  hideHeader?: boolean;
  /** Dropped on narrow screens. */
  secondary?: boolean;
  className?: string;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => Key;
  /** The order when the URL names none. */
  defaultSort?: string;
  /** Shown in place of a table with no rows. */
  empty?: ReactNode;
}

/** Goes in a flush `Card`, followed by a pager if it has one. */
export function Table<Row>({ label, columns, rows, rowKey, defaultSort, empty }: TableProps<Row>): ReactNode {
  if (rows.length === 0 && empty) return empty;
  return (
    <div className="relative overflow-x-auto -outline-offset-2">
      <table aria-label={label} className="w-full text-left">
        <thead className="border-b bg-subtle text-xs whitespace-nowrap text-muted">
          <tr className="h-8">
            {columns.map((column) =>
              column.sort ? (
                <SortHeader
                  key={column.header}
                  sort={column.sort}
                  defaultSort={defaultSort}
                  className={classesOf(column)}
                >
                  {column.header}
                </SortHeader>
              ) : (
                <th key={column.header} scope="col" className={clsx("font-medium", classesOf(column))}>
                  {column.heading ?? (
                    <span className={clsx(column.hideHeader && "sr-only")}>{column.header}</span>
                  )}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody className="divide-y">
          {rows.map((row) => (
            <tr key={rowKey(row)} className="h-10 hover:bg-subtle">
              {columns.map((column) => (
                <td key={column.header} className={clsx("py-1.5", classesOf(column), column.className)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function classesOf({ numeric, secondary }: { numeric?: boolean; secondary?: boolean }): string {
  return clsx(
    "px-3 first:pl-4 last:pr-4",
    // Text that follows a number would otherwise run into it.
    numeric ? "text-right whitespace-nowrap tabular-nums" : "lg:[.text-right:not(:first-child)+&]:pl-7",
    secondary && "max-lg:hidden",
  );
}
