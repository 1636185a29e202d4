"use client";

import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { CustomerPlace } from "@/lib/changes/selection";
import type { OltChoice } from "@/lib/customers/olt-choices";
import { RANGES } from "@/lib/mib/channel-change";
import { indexIn, InterfaceField } from "./interface-field";

export type PlaceText = Record<keyof CustomerPlace, string>;

export function placeIn(text: PlaceText): CustomerPlace | null {
  const [onu, port] = [indexIn(text.onu), indexIn(text.port)];
  return onu === undefined || port === undefined ? null : { olt: text.olt, onu, port };
}

interface PlaceFieldsProps {
  olts: OltChoice[];
  value: PlaceText;
  onChange: (value: PlaceText) => void;
}

export function PlaceFields({ olts, value, onChange }: PlaceFieldsProps): ReactNode {
  const { olt } = value;
  const port = indexIn(value.port) ?? 0;
  const options = olts.map(({ name, features }) => ({
    value: name,
    label: features.customerRowStatus ? name : `${name} (cannot add customers)`,
  }));
  return (
    <div className="grid grid-cols-2 gap-4">
      <SelectField
        name="olt"
        label="OLT"
        className="col-span-2"
        options={options}
        value={olt}
        onChange={(event) => {
          onChange({ olt: event.target.value, onu: "", port: "" });
        }}
      />
      <InterfaceField
        olt={olt}
        name="port"
        label="Port"
        value={value.port}
        onChange={(text) => {
          onChange({ ...value, port: text });
        }}
      />
      <InterfaceField
        olt={olt}
        name="onu"
        label="ONU"
        near={port >= RANGES.ifIndex.min && port <= RANGES.ifIndex.max ? port : undefined}
        value={value.onu}
        onChange={(text) => {
          onChange({ ...value, onu: text });
        }}
      />
    </div>
  );
}
