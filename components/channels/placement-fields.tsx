"use client";

import { useState, type ChangeEvent, type ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import type { Option } from "@/components/ui/options";
import type { NetworkPort } from "@/lib/catalog/placement-options";
import type { PlacementText } from "./drafts";

const TYPED = "typed";
/** The fields are narrow, so their errors take the whole row under them. */
const IN_ROW = "contents! *:row-start-2 [&>label]:row-start-1 [&>p]:col-span-full [&>p]:row-auto";

interface PlacementFieldsProps {
  /** Its place in the request's list, by which errors find their fields. */
  position: number;
  ports: NetworkPort[];
  premium: boolean;
  keyPlaceholder?: string;
  text: PlacementText;
  onChange: (typed: Partial<PlacementText>) => void;
}

export function PlacementFields(props: PlacementFieldsProps): ReactNode {
  const { position, ports, premium, keyPlaceholder = "Automatic", text, onChange } = props;
  const isListed = text.networkPort === "" || ports.some(({ ifIndex }) => `${ifIndex}` === text.networkPort);
  const [typing, setTyping] = useState(ports.length === 0 || !isListed);
  const field = (name: keyof PlacementText): NumberField => ({
    name: `placements.${position}.${name}`,
    value: text[name],
    inputMode: "numeric",
    autoComplete: "off",
    mono: true,
    className: IN_ROW,
    onChange: (event) => {
      onChange({ [name]: event.target.value });
    },
  });

  return (
    <div className="grid grid-cols-[minmax(0,9fr)_minmax(0,3fr)_minmax(0,4fr)_minmax(0,5fr)] gap-x-3 gap-y-1.5">
      {ports.length > 0 && (
        <SelectField
          name={typing ? `placements.${position}.portChoice` : `placements.${position}.networkPort`}
          label="Network port"
          className={IN_ROW}
          value={typing ? TYPED : text.networkPort}
          options={[
            ...(text.networkPort === "" ? [{ value: "", label: "Choose…" }] : []),
            ...ports.map(optionFor),
            { value: TYPED, label: "Type an ifIndex…" },
          ]}
          onChange={({ target: { value } }) => {
            setTyping(value === TYPED);
            if (value !== TYPED) onChange({ networkPort: value });
          }}
        />
      )}
      {typing && (
        <TextField
          {...field("networkPort")}
          label="Network port's ifIndex"
          className={ports.length > 0 ? "col-start-1" : IN_ROW}
        />
      )}
      <TextField {...field("vpi")} label="VPI" />
      <TextField {...field("vci")} label="VCI" />
      {premium && <TextField {...field("key")} label="Key" placeholder={keyPlaceholder} />}
    </div>
  );
}

interface NumberField {
  name: string;
  value: string;
  inputMode: "numeric";
  autoComplete: string;
  mono: boolean;
  className: string;
  onChange: (event: ChangeEvent<HTMLInputElement>) => void;
}

function optionFor({ ifIndex, name, alias }: NetworkPort): Option {
  const words = [name, alias].filter(Boolean).join(" · ");
  return { value: `${ifIndex}`, label: words ? `${words} (${ifIndex})` : `${ifIndex}` };
}
