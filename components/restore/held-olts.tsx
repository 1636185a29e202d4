import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { formatCount, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { Role } from "@/lib/auth/actor";
import type { HeldOlt } from "@/lib/backup/review-restore";
import type { DriftItemKind } from "@/lib/entitlements/list-drift";
import { paths } from "@/lib/paths";
import { HeldOltActions } from "./held-olt-actions";
import { ADDED_SINCE, countOf, GONE_SINCE } from "./kinds";

export function HeldOlts({ olts, role }: { olts: HeldOlt[]; role: Role }): ReactNode {
  const columns: Column<HeldOlt>[] = [
    { header: "OLT", cell: (olt) => <Name olt={olt} /> },
    { header: "Sync", cell: (olt) => <Sync olt={olt} /> },
    { header: "Added since", numeric: true, cell: (olt) => <Count olt={olt} kinds={ADDED_SINCE} /> },
    { header: "Gone since", numeric: true, cell: (olt) => <Count olt={olt} kinds={GONE_SINCE} /> },
    {
      header: "Writes waiting",
      numeric: true,
      secondary: true,
      cell: ({ name, pendingTargets }) => (
        <Figure
          value={pendingTargets}
          href={paths.activity({ olt: name, status: "running", by: "anyone" })}
        />
      ),
    },
    { header: "Actions", hideHeader: true, cell: (olt) => <HeldOltActions olt={olt} role={role} /> },
  ];
  return <Table label="Held OLTs" columns={columns} rows={olts} rowKey={({ name }) => name} />;
}

function Name({ olt: { name, enforces, syncedAt, unorderedLinks } }: { olt: HeldOlt }): ReactNode {
  return (
    <>
      <Link href={paths.olt(name)} variant="strong" className="whitespace-nowrap">
        {name}
      </Link>
      {enforces && <p className="text-xs text-muted">Enforces</p>}
      {syncedAt && unorderedLinks > 0 && (
        <p className="text-xs text-muted">{formatCount(unorderedLinks, "timed link")} without an order</p>
      )}
    </>
  );
}

function Sync({ olt: { syncedAt, syncProblem } }: { olt: HeldOlt }): ReactNode {
  if (syncedAt) return <RelativeTime time={syncedAt} />;
  if (!syncProblem) return <Badge tone="busy">Reading</Badge>;
  return (
    <>
      <Badge tone="bad">Not read</Badge>
      <p className="mt-0.5 max-w-sm text-xs text-muted">{syncProblem}</p>
    </>
  );
}

function Count({ olt, kinds }: { olt: HeldOlt; kinds: DriftItemKind[] }): ReactNode {
  if (!olt.syncedAt) return <span className="text-muted">Unknown</span>;
  const kind = kinds.find((one) => olt.drift[one] > 0);
  return <Figure value={countOf(olt.drift, kinds)} href={paths.drift({ olt: olt.name, kind })} />;
}

function Figure({ value, href }: { value: number; href: string }): ReactNode {
  return value === 0 ? <span className="text-muted">0</span> : <Link href={href}>{formatNumber(value)}</Link>;
}
