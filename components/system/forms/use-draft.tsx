import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import type { Option } from "@/components/ui/options";
import { ZONE_MINUTES } from "@/lib/mib/asam/node-settings";
import type { AsamValue } from "@/lib/mib/asam/object";
import { ASAM_OBJECTS, cellsOf, type AsamName, type AsamRow } from "@/lib/mib/asam/tables";
import { APPLIES, describeAsamValue, zoneName } from "@/lib/system/words";

const ZONE_STEP_MINUTES = 15;

interface Draft {
  values: AsamRow;
  /** Those that differ from what the form opened with. */
  changed: AsamRow;
  /** The control that the object's declaration calls for. `bare` leaves out its help. */
  field: (name: AsamName, look?: { bare?: boolean; className?: string }) => ReactNode;
}

/** A form over some of an ISAM's objects. The server judges the values, and the preview brings its errors to the fields. */
export function useDraft(row: AsamRow): Draft {
  // A live update must not move what the operator is editing.
  const [opened] = useState(row);
  const [typed, setTyped] = useState<Partial<Record<AsamName, string>>>({});
  const edits = cellsOf(typed).map(([name, text]) => [name, valueOf(name, String(text))] as const);

  function field(name: AsamName, { bare = false, className = "" } = {}): ReactNode {
    const { syntax, label, help, unit, applies } = ASAM_OBJECTS[name];
    const options = optionsFor(name, opened[name]);
    const suffix = syntax.type === "date" ? "UTC" : options ? undefined : unit;
    const control = {
      name: `values.${name}`,
      label: suffix ? `${label} (${suffix})` : label,
      hint: bare ? undefined : applies ? `${help} It ${APPLIES[applies]}.` : help,
      className,
      value: typed[name] ?? textOf(name, opened[name]),
      onChange: ({ target }: { target: { value: string } }) => setTyped({ ...typed, [name]: target.value }),
    };
    if (options) return <SelectField key={name} {...control} options={options} />;
    if (syntax.type === "date") return <TextField key={name} {...control} type="datetime-local" />;
    const isNumber = syntax.type === "integer";
    return (
      <TextField
        key={name}
        {...control}
        autoComplete="off"
        spellCheck={false}
        mono={!isNumber}
        inputMode={isNumber ? "numeric" : "text"}
      />
    );
  }

  return {
    values: { ...opened, ...Object.fromEntries(edits) },
    changed: Object.fromEntries(edits.filter(([name, value]) => value !== opened[name])),
    field,
  };
}

/** Every quarter of an hour, and `held` even if it is none. */
export function zoneOptions(held: number): Option[] {
  const { min, max } = ZONE_MINUTES;
  const zones = Array.from(
    { length: (max - min) / ZONE_STEP_MINUTES + 1 },
    (_, n) => min + n * ZONE_STEP_MINUTES,
  );
  return [...new Set([...zones, held])]
    .sort((a, b) => a - b)
    .map((zone) => ({ value: String(zone), label: zoneName(zone) }));
}

function optionsFor(name: AsamName, held: AsamValue | undefined): Option[] | null {
  const { syntax } = ASAM_OBJECTS[name];
  if (name === "timeZoneOffset") return zoneOptions(Number(held));
  const choices = syntax.type === "enumeration" ? syntax.values : syntax.type === "integer" && syntax.choices;
  if (!choices) return null;
  return [...new Set([...Object.keys(choices), String(held)])].map((value) => ({
    value,
    label: describeAsamValue(name, value),
  }));
}

function textOf(name: AsamName, value: AsamValue = ""): string {
  return ASAM_OBJECTS[name].syntax.type === "date" ? String(value).slice(0, 16) : String(value);
}

function valueOf(name: AsamName, text: string): AsamValue {
  const { type } = ASAM_OBJECTS[name].syntax;
  if (type === "date") return text && `${text}:00Z`;
  return (type === "integer" || type === "enumeration") && /^\s*-?\d+\s*$/.test(text) ? Number(text) : text;
}
