import type { ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { Badge } from "@/components/ui/badge";
import { formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Mono } from "@/components/ui/mono";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import { tickColumn } from "@/components/ui/tick-column";
import { describeValue, FIELD_LABELS } from "@/lib/changes/describe-edit";
import type { DriftRowName } from "@/lib/changes/requests/drift-requests";
import type { DriftItem } from "@/lib/entitlements/list-drift";
import { paths } from "@/lib/paths";
import { KINDS } from "./kinds";

const COLUMNS: Column<DriftItem>[] = [
  {
    header: "Customer or channel",
    className: "min-w-36 wrap-anywhere",
    cell: (item) => <Subject item={item} />,
  },
  {
    header: "OLT",
    className: "max-w-40 truncate",
    cell: ({ olt }) => (
      <Link href={paths.olt(olt)} variant="quiet">
        {olt}
      </Link>
    ),
  },
  { header: "Kind", cell: ({ kind }) => <Badge tone={KINDS[kind].tone}>{KINDS[kind].label}</Badge> },
  { header: "Difference", className: "wrap-anywhere", cell: describeDifference },
  {
    header: "Since",
    numeric: true,
    secondary: true,
    className: "w-24 text-muted",
    cell: ({ since }) => <RelativeTime time={since} />,
  },
];

export function DriftTable({ items, empty }: { items: DriftItem[]; empty: ReactNode }): ReactNode {
  const tick = tickColumn({
    rows: items,
    nameOf,
    labelOf: (item) => `${labelOf(item)} on ${item.olt}: ${KINDS[item.kind].label}`,
  });
  return (
    <Table
      label="Drift"
      columns={[tick, ...COLUMNS]}
      rows={items}
      rowKey={(item) => JSON.stringify(nameOf(item))}
      empty={empty}
    />
  );
}

function nameOf({ olt, onu, port, kind, channels: [address = ""] }: DriftItem): DriftRowName {
  return onu === null || port === null ? { olt, address, kind } : { olt, onu, port, kind };
}

function labelOf({ onu, port, name, account, channelNames }: DriftItem): string {
  return onu === null || port === null ? channelNames.join() : customerLabel({ name, account, onu, port });
}

function Subject({ item }: { item: DriftItem }): ReactNode {
  const row = nameOf(item);
  const [href, index] =
    "address" in row
      ? [paths.olt(row.olt, { tab: "channels", q: row.address }), row.address]
      : [paths.customer(row), `${row.onu}/${row.port}`];
  const label = labelOf(item);
  return (
    <>
      <Link href={href} variant="strong">
        {label}
      </Link>{" "}
      {!label.includes(index) && <Mono className="whitespace-nowrap">{index}</Mono>}
    </>
  );
}

function describeDifference({ kind, channelNames, keys, fields }: DriftItem): ReactNode {
  const named = formatList([...channelNames, ...keys.map((key) => `key ${key}`)]);
  switch (kind) {
    case "missing":
      return `Closed: ${named}`;
    case "extra":
      return `Open: ${named}`;
    case "missing-row":
      return named ? `No row. Paid for ${named}` : "No row";
    case "unknown-row":
      return named ? `Holds ${named}` : "Holds no premium channel";
    case "missing-channel":
      return "No row, so nobody there can watch it";
    case "unknown-channel":
      return "Not placed there by Lineup";
    case "settings":
    case "channel-settings":
      return fields.map(({ field, wanted, observed }) => (
        <p key={field}>
          {FIELD_LABELS[field]}: {describeValue(field, observed)}{" "}
          <span className="text-muted">instead of {describeValue(field, wanted)}</span>
        </p>
      ));
  }
}
