"use client";

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { CheckboxField, SelectField } from "@/components/ui/field";
import type { FileReport } from "@/lib/imports/check-import";
import { fieldsOf, type ImportKind } from "@/lib/imports/fields";
import type { ChoiceProps } from "./choices";

export function ColumnMatcher({
  kind,
  file: { columns, format },
  choices,
  onChoose,
}: ChoiceProps & { kind: ImportKind; file: FileReport }): ReactNode {
  const options = [
    { value: "", label: "Leave out" },
    ...fieldsOf(kind).map(({ field, label }) => ({ value: field, label })),
  ];
  const fields = choices.columns?.split(",") ?? columns.map(({ field }) => field ?? "");

  /** A field moves: the column that had it is left out. */
  function match(position: number, field: string): void {
    const others = fields.map((other) => (other === field ? "" : other));
    // A lone empty name would drop out of the URL, and bring the automatic match back.
    onChoose({ columns: others.with(position, field).join(",") || " " });
  }

  return (
    <Card
      title="Columns"
      description="Each column of the file, what it is read as, and its first values."
      actions={
        format !== "m3u" && (
          <CheckboxField
            name="headerLine"
            label="The file has no header"
            checked={choices.headerLine === "0"}
            onChange={({ target }) => {
              onChoose({ headerLine: target.checked ? "0" : undefined, columns: undefined });
            }}
          />
        )
      }
    >
      <div className="grid grid-cols-[repeat(auto-fill,minmax(10.5rem,1fr))] gap-x-3 gap-y-4">
        {columns.map(({ heading, examples }, position) => (
          <SelectField
            key={position}
            name={`columns.${position}`}
            label={heading}
            options={options}
            value={fields[position]?.trim() ?? ""}
            onChange={({ target }) => {
              match(position, target.value);
            }}
            hint={(examples.length > 0 ? examples : ["(blank)"]).map((example, row) => (
              <span key={row} className="block truncate" title={example}>
                {example}
              </span>
            ))}
          />
        ))}
      </div>
    </Card>
  );
}
