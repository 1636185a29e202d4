"use client";

import type { ChangeEvent, ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import type { Features } from "@/lib/mib/channel-change";
import type { LimitsText } from "./read-limits";

export type DetailsText = LimitsText & Record<"name" | "account", string>;

interface FieldsProps<Text> {
  value: Text;
  onChange: (value: Text) => void;
  /** Of the one OLT that the values are for, if there is one. */
  features?: Features;
  /** What a blank limit means. */
  blank?: LimitsText;
}

const UNCHANGED: LimitsText = { maxKbps: "Unchanged", maxStreams: "Unchanged" };

function wire<Text extends LimitsText>(
  { value, onChange }: FieldsProps<Text>,
  name: keyof Text & string,
): {
  name: string;
  value: string;
  autoComplete: string;
  onChange: (event: ChangeEvent<HTMLInputElement>) => void;
} {
  return {
    name,
    value: String(value[name]),
    autoComplete: "off",
    onChange: (event) => {
      onChange({ ...value, [name]: event.target.value });
    },
  };
}

export function LimitFields<Text extends LimitsText>(props: FieldsProps<Text>): ReactNode {
  const { features, blank = UNCHANGED } = props;
  const [noBandwidth, noStreams] = [
    features?.bandwidthLimits === false,
    features?.conditionalAccess === false,
  ];
  return (
    <div className="grid grid-cols-2 gap-4">
      <TextField
        {...wire(props, "maxKbps")}
        label="Bandwidth (Mbit/s)"
        inputMode="decimal"
        disabled={noBandwidth}
        placeholder={noBandwidth ? undefined : blank.maxKbps}
        hint={noBandwidth ? "This OLT has no bandwidth limits." : "At most the line rate."}
      />
      <TextField
        {...wire(props, "maxStreams")}
        label="Streams"
        inputMode="numeric"
        disabled={noStreams}
        placeholder={noStreams ? undefined : blank.maxStreams}
        hint={noStreams ? "This OLT has no limit on streams." : "0 means no limit."}
      />
    </div>
  );
}

export function DetailFields(props: FieldsProps<DetailsText>): ReactNode {
  return (
    <>
      <div className="grid grid-cols-2 gap-4">
        <TextField {...wire(props, "name")} label="Name" />
        <TextField {...wire(props, "account")} label="Account" mono />
      </div>
      <LimitFields {...props} />
    </>
  );
}
