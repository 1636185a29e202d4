import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Table, type Column } from "@/components/ui/table";
import type { ImportKind } from "@/lib/imports/fields";

type Entry = [headings: string, meaning: string];

const GUIDES: Record<ImportKind, Entry[]> = {
  customers: [
    ["olt, onu, port", "Which customer the row is about. One that does not exist yet is added."],
    ["account", "In a file without olt, onu and port, it finds the customer."],
    ["name", "As it is shown and searched for."],
    ["channels", "Channels by name or address, or packages by name, split by |."],
    ["packages", "Packages only, split by |."],
    ["maxKbps, maxStreams", "Bandwidth in kbit/s, and streams at once (0 for any number)."],
    ["adminState", "unlocked, locked or shuttingDown."],
  ],
  channels: [
    ["address", "Which channel the row is about: a multicast address, or a udp:// or rtp:// URL."],
    ["name, number", "As they are shown in the catalogue."],
    ["premium", "premium or free. A new channel needs it, in its row or as a choice for the whole file."],
    ["olt", "The OLTs that carry it, split by |. A channel may also take a row for each."],
    ["key, networkPort, vpi, vci", "Its settings on those OLTs. Lineup chooses any that are blank."],
    ["adminState", "unlocked, locked or shuttingDown."],
  ],
};

const COLUMNS: Column<Entry>[] = [
  { header: "Heading", className: "w-56 font-mono text-xs", cell: ([headings]) => headings },
  { header: "Holds", className: "text-muted", cell: ([, meaning]) => meaning },
];

export function ColumnGuide({ kind }: { kind: ImportKind }): ReactNode {
  return (
    <Card
      flush
      title="What a file can hold"
      description="Columns come in any order, and other headings can be matched in the next step. A blank cell changes nothing."
    >
      <Table label="Known columns" columns={COLUMNS} rows={GUIDES[kind]} rowKey={([headings]) => headings} />
    </Card>
  );
}
