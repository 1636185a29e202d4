import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { formatCount, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { Tone } from "@/components/ui/tone";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";

const OLTS_SHOWN = 8;
const WORST_FIRST: Tone[] = ["bad", "warn", "busy", "neutral", "good"];

const COLUMNS: Column<OltView>[] = [
  {
    header: "OLT",
    className: "max-w-48 truncate",
    cell: ({ name }) => (
      <Link href={paths.olt(name)} variant="strong">
        {name}
      </Link>
    ),
  },
  {
    header: "Status",
    cell: ({ condition: { tone, label } }) => (
      <Badge tone={tone} quiet={tone === "good"}>
        {label}
      </Badge>
    ),
  },
  { header: "Customers", numeric: true, cell: ({ counts }) => formatNumber(counts.customers) },
  {
    header: "Synced",
    numeric: true,
    className: "w-28 text-muted",
    cell: ({ sync, cachedAt }) =>
      sync?.status === "running" ? "Syncing…" : cachedAt ? <RelativeTime time={cachedAt} /> : "Never",
  },
];

export function Fleet({ olts }: { olts: OltView[] }): ReactNode {
  const rank = ({ condition }: OltView): number => WORST_FIRST.indexOf(condition.tone);
  const shown = olts.toSorted((a, b) => rank(a) - rank(b)).slice(0, OLTS_SHOWN);
  const all = olts.length > shown.length ? `All ${formatCount(olts.length, "OLT")}` : "All OLTs";
  return (
    <Card
      title="Fleet"
      flush
      actions={
        <ButtonLink href={paths.olts()} variant="ghost" size="sm">
          {all}
        </ButtonLink>
      }
    >
      <Table label="OLTs" columns={COLUMNS} rows={shown} rowKey={({ id }) => id} />
    </Card>
  );
}
