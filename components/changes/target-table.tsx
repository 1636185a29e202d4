import type { ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { TargetView } from "@/lib/changes/list-targets";
import { paths } from "@/lib/paths";
import { TargetStatusBadge } from "./change-status";
import { EditLines } from "./edit-lines";

const STATUS: Column<TargetView> = {
  header: "Status",
  className: "w-28",
  cell: ({ status }) => <TargetStatusBadge status={status} />,
};
const EDITS: Column<TargetView> = {
  header: "Before and after",
  cell: ({ edits, port, address }) =>
    edits.length > 0 ? (
      <EditLines edits={edits} />
    ) : (
      <span className="text-xs text-faint">
        {port === null && address === null ? "It was so already" : "No change to what was sold"}
      </span>
    ),
};

const OF_A_CHANGE: Column<TargetView>[] = [
  STATUS,
  {
    header: "Target",
    className: "wrap-anywhere",
    cell: (target) => (
      <>
        <Subject target={target} />
        <Cause target={target} />
      </>
    ),
  },
  { header: "OLT", secondary: true, className: "text-muted", cell: ({ olt }) => olt },
  EDITS,
  {
    header: "Ended",
    numeric: true,
    className: "w-24 text-muted",
    cell: ({ endedAt }) => (endedAt ? <RelativeTime time={endedAt} /> : <Blank label="Not yet" />),
  },
];

const OF_A_CUSTOMER: Column<TargetView>[] = [
  STATUS,
  {
    header: "Change",
    className: "wrap-anywhere",
    cell: (target) => (
      <>
        <Link href={paths.change(target.change.id)} variant="strong">
          {target.change.summary}
        </Link>
        <p className="text-xs text-muted">by {target.change.actorName}</p>
        <Cause target={target} />
      </>
    ),
  },
  EDITS,
  {
    header: "When",
    numeric: true,
    className: "w-24 text-muted",
    cell: ({ change }) => <RelativeTime time={change.createdAt} />,
  },
];

interface TargetsProps {
  targets: TargetView[];
  empty: ReactNode;
}

export function TargetTable({ targets, empty }: TargetsProps): ReactNode {
  return <Table label="Targets" columns={OF_A_CHANGE} rows={targets} rowKey={({ id }) => id} empty={empty} />;
}

export function HistoryTable({ targets, empty }: TargetsProps): ReactNode {
  return (
    <Table label="History" columns={OF_A_CUSTOMER} rows={targets} rowKey={({ id }) => id} empty={empty} />
  );
}

function Subject({ target }: { target: TargetView }): ReactNode {
  const { olt, onu, port, address, name, account } = target;
  if (port === null && address === null) {
    return (
      <Link href={paths.oltSystem(olt)} variant="strong">
        {name}
      </Link>
    );
  }
  const { href, label, index } =
    onu !== null && port !== null
      ? {
          href: paths.customer({ olt, onu, port }),
          label: customerLabel({ name, account, onu, port }),
          index: `${onu}/${port}`,
        }
      : { href: paths.channel(address ?? ""), label: name ?? address, index: address };
  return (
    <>
      <Link href={href} variant="strong">
        {label}
      </Link>{" "}
      {name && <Mono className="ml-1 whitespace-nowrap">{index}</Mono>}
    </>
  );
}

function Cause({ target }: { target: TargetView }): ReactNode {
  const { status } = target;
  // "Unchanged" is the OLT's word, and would puzzle beside a before and after that differ.
  const detail = target.detail ?? (status === "unchanged" ? "The OLT needed no write." : null);
  return (
    detail && (
      <p className={status === "failed" ? "max-w-md text-xs text-bad" : "max-w-md text-xs text-muted"}>
        {detail}
      </p>
    )
  );
}
