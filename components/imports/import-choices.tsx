"use client";

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { CheckboxField, SelectField, TextField } from "@/components/ui/field";
import { optionsOf } from "@/components/ui/options";
import { ENCODINGS } from "@/lib/imports/encodings";
import type { ImportKind } from "@/lib/imports/fields";
import { joinList, splitList } from "@/lib/imports/lists";
import type { ChoiceProps } from "./choices";

const ENCODING_OPTIONS = [{ value: "", label: "Automatic" }, ...optionsOf(ENCODINGS)];

const PREMIUM_OPTIONS = [
  { value: "", label: "As each row says" },
  { value: "true", label: "Premium" },
  { value: "false", label: "Free" },
];

interface ImportChoicesProps extends ChoiceProps {
  kind: ImportKind;
  olts: string[];
  isWorkbook: boolean;
}

export function ImportChoices({ kind, olts, isWorkbook, choices, onChoose }: ImportChoicesProps): ReactNode {
  return (
    <Card title="Options">
      <div className="grid gap-x-6 gap-y-4 md:grid-cols-3">
        {kind === "channels" ? (
          <ChannelChoices olts={olts} choices={choices} onChoose={onChoose} />
        ) : (
          <CheckboxField
            name="exact"
            label="Take away what a row does not list"
            hint="Each customer in the file keeps only the channels and packages of their row. Customers who are not in the file stay as they are."
            className="md:col-span-2"
            checked={choices.exact === "true"}
            onChange={({ target }) => {
              onChoose({ exact: target.checked ? "true" : undefined });
            }}
          />
        )}
        {isWorkbook ? (
          <TextField
            name="sheet"
            label="Sheet"
            placeholder="Automatic"
            value={choices.sheet ?? ""}
            onChange={({ target }) => {
              onChoose({ sheet: target.value, columns: undefined });
            }}
          />
        ) : (
          <SelectField
            name="encoding"
            label="Encoding"
            options={ENCODING_OPTIONS}
            value={choices.encoding ?? ""}
            onChange={({ target }) => {
              onChoose({ encoding: target.value });
            }}
          />
        )}
      </div>
    </Card>
  );
}

function ChannelChoices({ olts, choices, onChoose }: ChoiceProps & { olts: string[] }): ReactNode {
  const chosen = splitList(choices.olts ?? "");
  const choose = (names: string[]): void => {
    onChoose({ olts: joinList(names) });
  };
  return (
    <>
      {olts.length > 0 && (
        <fieldset className="min-w-0 md:col-span-3">
          <legend className="font-medium">Where a row names no OLT, place its channel on</legend>
          <p className="mb-2 text-xs text-muted">With none ticked, it goes into the catalogue only.</p>
          <div className="grid max-h-44 grid-cols-[repeat(auto-fill,minmax(10.5rem,1fr))] gap-x-3 gap-y-2 overflow-y-auto p-0.5">
            <CheckboxField
              name="olts.all"
              label="All OLTs"
              checked={chosen.length === olts.length}
              onChange={({ target }) => {
                choose(target.checked ? olts : []);
              }}
            />
            {olts.map((olt, position) => (
              <CheckboxField
                key={olt}
                name={`olts.${position}`}
                label={olt}
                checked={chosen.includes(olt)}
                onChange={({ target }) => {
                  choose(target.checked ? [...chosen, olt] : chosen.filter((other) => other !== olt));
                }}
              />
            ))}
          </div>
        </fieldset>
      )}
      <SelectField
        name="premium"
        label="New channels are"
        hint="Unless their row says otherwise."
        options={PREMIUM_OPTIONS}
        value={choices.premium ?? ""}
        onChange={({ target }) => {
          onChoose({ premium: target.value });
        }}
      />
      <TextField
        name="networkPort"
        label="Network port"
        hint="Where an OLT gets a new channel."
        placeholder="Automatic"
        inputMode="numeric"
        value={choices.networkPort ?? ""}
        onChange={({ target }) => {
          onChoose({ networkPort: target.value.trim() });
        }}
      />
    </>
  );
}
