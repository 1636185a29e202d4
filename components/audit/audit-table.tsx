import type { ReactNode } from "react";
import { Tag } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Mono } from "@/components/ui/mono";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import { differencesOf } from "@/lib/audit/differences";
import type { AuditView } from "@/lib/audit/list-audit";
import { paths } from "@/lib/paths";
import { DifferenceList } from "./difference-list";

const CELL = "py-2.5 align-top";

const COLUMNS: Column<AuditView>[] = [
  { header: "When", className: `${CELL} w-0 text-muted`, cell: ({ at }) => <RelativeTime time={at} /> },
  {
    header: "Who",
    className: `${CELL} w-44 wrap-anywhere lg:w-56`,
    cell: ({ actor }) => (
      <>
        {actor.name} {actor.kind === "token" && <Tag>Token</Tag>}
      </>
    ),
  },
  {
    header: "What",
    className: `${CELL} wrap-anywhere`,
    cell: (entry) => (
      <>
        {entry.changeId ? <Link href={paths.change(entry.changeId)}>{entry.summary}</Link> : entry.summary}
        <DifferenceList differences={differencesOf(entry)} />
      </>
    ),
  },
  {
    header: "Action",
    secondary: true,
    className: `${CELL} w-0 whitespace-nowrap`,
    cell: ({ action }) => <Mono>{action}</Mono>,
  },
];

export function AuditTable({ entries, empty }: { entries: AuditView[]; empty: ReactNode }): ReactNode {
  return <Table label="Audit log" columns={COLUMNS} rows={entries} rowKey={({ id }) => id} empty={empty} />;
}
