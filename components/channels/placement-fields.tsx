"use client";

import { useState, type ChangeEvent, type ReactNode } from "react";
import { SelectField, TextField, type Option } from "@/components/ui/field";
import type { NetworkPort } from "@/lib/catalog/placement-options";
import type { PlacementText } from "./drafts";

const TYPED = "typed";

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
    onChange: (event) => {
      onChange({ [name]: event.target.value });
    },
  });

  return (
    <div className="grid grid-cols-[minmax(0,9fr)_minmax(0,3fr)_minmax(0,4fr)_minmax(0,5fr)] gap-3">
      <div className="flex flex-col gap-3">
        {ports.length > 0 && (
          <SelectField
            name={typing ? `placements.${position}.portChoice` : `placements.${position}.networkPort`}
            label="Network port"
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
        {typing && <TextField {...field("networkPort")} label="Network port's ifIndex" />}
      </div>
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
  onChange: (event: ChangeEvent<HTMLInputElement>) => void;
}

function optionFor({ ifIndex, name, alias }: NetworkPort): Option {
  const words = [name, alias].filter(Boolean).join(" · ");
  return { value: `${ifIndex}`, label: words ? `${words} (${ifIndex})` : `${ifIndex}` };
}
