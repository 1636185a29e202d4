import type { Column } from "./table";
import { TickBox } from "./ticks";

interface TickColumnOptions<Row> {
  /** The rows of this page. */
  rows: Row[];
  /** What `useTicks` gives back for a row. */
  nameOf: (row: Row) => object;
  labelOf: (row: Row) => string;
}

/** The first column of a table inside `Ticks`. */
export function tickColumn<Row>({ rows, nameOf, labelOf }: TickColumnOptions<Row>): Column<Row> {
  return {
    header: "Tick",
    heading: <TickBox rows={rows.map(nameOf)} label="Tick this page" />,
    className: "w-0 pr-0!",
    cell: (row) => <TickBox rows={[nameOf(row)]} label={`Tick ${labelOf(row)}`} />,
  };
}
