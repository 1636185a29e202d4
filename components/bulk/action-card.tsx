"use client";

import type { ReactNode } from "react";
import { LimitFields } from "@/components/customers/detail-fields";
import type { Good } from "@/components/customers/goods";
import { GoodsPicker } from "@/components/customers/goods-picker";
import { readLimits } from "@/components/customers/read-limits";
import { Card } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { FieldErrorScope } from "@/components/ui/form";
import { formatCount } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { optionsOf } from "@/components/ui/options";
import { LocalTime } from "@/components/ui/relative-time";
import type { BulkChoices } from "@/lib/customers/bulk-choices";
import { paths } from "@/lib/paths";
import { BULK_ACTIONS, type BulkAction, type Draft } from "./bulk-actions";

const ACTION_OPTIONS = optionsOf(BULK_ACTIONS);

interface Props {
  draft: Draft;
  choices: BulkChoices;
  onChange: (change: Partial<Draft>) => void;
}

export function ActionCard(props: Props): ReactNode {
  return (
    <Card title="What to do">
      <div className="flex flex-col gap-4">
        <SelectField
          name="action"
          label="Action"
          options={ACTION_OPTIONS}
          hint={BULK_ACTIONS[props.draft.action].effect}
          value={props.draft.action}
          onChange={(event) => {
            props.onChange({ action: event.target.value as BulkAction });
          }}
        />
        <Particulars {...props} />
      </div>
    </Card>
  );
}

function Particulars(props: Props): ReactNode {
  const { draft, choices, onChange } = props;
  switch (draft.action) {
    case "grant":
    case "revoke":
      return (
        <GoodsPicker
          goods={goodsOf(choices)}
          chosen={draft.goods}
          onChange={(goods) => {
            onChange({ goods });
          }}
        />
      );
    case "order":
    case "cancel-orders":
      return <EventField {...props} />;
    case "set-limits":
      return (
        <FieldErrorScope errors={readLimits(draft.limits).errors}>
          <LimitFields
            value={draft.limits}
            onChange={(limits) => {
              onChange({ limits });
            }}
          />
        </FieldErrorScope>
      );
    default:
      return null;
  }
}

function EventField({ draft, choices: { events }, onChange }: Props): ReactNode {
  if (events.length === 0) {
    return (
      <p className="text-muted">
        No event is on sale. Create one under <Link href={paths.ppv()}>Pay-per-view</Link>.
      </p>
    );
  }
  const chosen = events.find(({ id }) => id === draft.event);
  return (
    <SelectField
      name="event"
      label="Event"
      options={[
        { value: "", label: "Choose an event" },
        ...events.map(({ id, title }) => ({ value: String(id), label: title })),
      ]}
      hint={
        chosen ? (
          <>
            On {chosen.channelName}, from <LocalTime time={chosen.start} zone />
          </>
        ) : (
          "Events that have ended or were cancelled are not on sale."
        )
      }
      value={chosen?.id ?? ""}
      onChange={({ target: { value } }) => {
        onChange({ event: value ? Number(value) : undefined });
      }}
    />
  );
}

export function goodsOf({ packages, channels }: BulkChoices): Good[] {
  return [
    ...packages.map(({ name, channels: count }): Good => ({
      kind: "package",
      id: name,
      name,
      detail: formatCount(count, "channel"),
      held: null,
    })),
    ...channels.map(({ address, name }): Good => ({
      kind: "channel",
      id: address,
      name,
      detail: address,
      held: null,
    })),
  ];
}
