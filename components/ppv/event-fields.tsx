import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { formatClock, formatDay, formatOffset, readLocalTime } from "@/lib/ppv/zoned-time";
import { instantOf, withZone, type EventDraft } from "./event-draft";
import { zoneOptions } from "./zones";

const EDGES = [
  { name: "start", label: "Start" },
  { name: "stop", label: "Stop" },
] as const;

const MARGINS = [
  {
    name: "leadInMinutes",
    label: "Lead-in (minutes)",
    hint: "The channel opens this long before the start.",
  },
  { name: "overrunMinutes", label: "Overrun (minutes)", hint: "It closes this long after the stop." },
] as const;

interface DraftProps {
  draft: EventDraft;
  onChange: (draft: EventDraft) => void;
}

interface EventFieldsProps extends DraftProps {
  /** What choosing another zone leaves as it is. */
  keep: "instants" | "wall";
  /** Goes beside the zone. */
  channel: ReactNode;
}

export function EventFields({ draft, onChange, keep, channel }: EventFieldsProps): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-4">
      <TextField
        name="title"
        label="Title"
        autoComplete="off"
        className="col-span-2"
        value={draft.title}
        onChange={({ target }) => onChange({ ...draft, title: target.value })}
      />
      {channel}
      <SelectField
        name="timeZone"
        label="Time zone"
        options={zoneOptions(draft.timeZone)}
        value={draft.timeZone}
        onChange={({ target }) => onChange(withZone(draft, target.value, keep))}
      />
      {EDGES.map(({ name, label }) => {
        const instant = instantOf(draft[name], draft.timeZone);
        return (
          <TextField
            key={name}
            name={name}
            label={label}
            type="datetime-local"
            max="8999-12-31T23:59"
            hint={instant ? inUtc(instant) : `In ${draft.timeZone}.`}
            value={draft[name].text}
            onChange={({ target }) => onChange({ ...draft, [name]: { text: target.value, side: null } })}
          />
        );
      })}
      {EDGES.map(({ name }) => (
        <ClockChangeQuestion key={name} edge={name} draft={draft} onChange={onChange} />
      ))}
      {MARGINS.map((field) => (
        <TextField
          key={field.name}
          {...field}
          inputMode="numeric"
          autoComplete="off"
          value={draft[field.name]}
          onChange={({ target }) => onChange({ ...draft, [field.name]: target.value })}
        />
      ))}
    </div>
  );
}

function ClockChangeQuestion({ edge, draft, onChange }: DraftProps & { edge: "start" | "stop" }): ReactNode {
  const { timeZone: zone, [edge]: time } = draft;
  const reading = readLocalTime(time.text, zone);
  if (!reading || reading.kind === "exact") return null;
  const typed = time.text.split("T")[1] ?? "";
  const question =
    reading.kind === "repeated"
      ? `${typed} comes twice in ${zone} that night, as the clocks go back. Which is the ${edge}?`
      : `There is no ${typed} in ${zone} that night, as the clocks go forward. When is the ${edge}?`;
  return (
    <div
      role="radiogroup"
      aria-label={question}
      className="col-span-2 flex flex-col gap-1.5 rounded-lg border border-warn/25 bg-warn-soft px-3.5 py-2.5"
    >
      <p className="font-medium">{question}</p>
      {(["earlier", "later"] as const).map((side) => (
        <label key={side} className="flex items-center gap-2">
          <input
            type="radio"
            name={`${edge}Side`}
            className="size-4 shrink-0"
            checked={time.side === side}
            onChange={() => onChange({ ...draft, [edge]: { ...time, side } })}
          />
          <span>
            {formatClock(reading[side], zone)}, {side === "earlier" ? "before" : "after"} the change{" "}
            <span className="text-muted">
              ({formatOffset(reading[side], zone)}), which is {inUtc(reading[side])}
            </span>
          </span>
        </label>
      ))}
    </div>
  );
}

function inUtc(time: Date): string {
  return `${formatDay(time, "UTC")}, ${formatClock(time, "UTC")} UTC`;
}
