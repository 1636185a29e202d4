import type { ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { Card } from "@/components/ui/card";
import { formatCount, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { mostDeniedCustomers, mostDeniedOnus, type RangedFilter } from "@/lib/events/denial-figures";
import { paths, type Query } from "@/lib/paths";

interface Rank {
  label: string;
  note: string;
  count: number;
  href: string;
}

/** Each line leads to the dashboard as `kept` has it, narrowed to that customer or ONU. */
export async function MostDenied({
  filter,
  kept,
}: {
  filter: RangedFilter;
  kept: Query;
}): Promise<ReactNode> {
  const [customers, onus] = await Promise.all([mostDeniedCustomers(filter), mostDeniedOnus(filter)]);
  if (customers.length === 0) return null;
  return (
    <div className="grid grid-cols-2 gap-5">
      <Ranking
        title="Most-denied customers"
        ranks={customers.map(({ olt, onu, port, count, ...names }) => ({
          label: customerLabel({ ...names, onu, port }),
          note: olt,
          count,
          href: paths.events({ ...kept, olt, onu, port }),
        }))}
      />
      <Ranking
        title="Most-denied ONUs"
        ranks={onus.map(({ olt, onu, count, customers: denied }) => ({
          label: `ONU ${onu}`,
          note: `${olt}, ${formatCount(denied, "customer")}`,
          count,
          href: paths.events({ ...kept, olt, onu, port: null }),
        }))}
      />
    </div>
  );
}

function Ranking({ title, ranks }: { title: string; ranks: Rank[] }): ReactNode {
  const most = ranks[0]?.count ?? 1;
  return (
    <Card title={title}>
      {ranks.length === 0 && <p className="text-muted">These customers all have an integrated ONU.</p>}
      <ol className="grid gap-1">
        {ranks.map(({ label, note, count, href }) => (
          <li key={href} className="relative isolate flex h-7 min-w-0 items-center gap-2 px-2">
            <span
              className="absolute inset-y-0 left-0 -z-10 rounded-sm bg-hover/70"
              style={{ width: `${(100 * count) / most}%` }}
            />
            <Link href={href} variant="strong" className="max-w-2/3 shrink-0 truncate">
              {label}
            </Link>
            <span className="truncate text-xs text-muted">{note}</span>
            <span className="ml-auto tabular-nums">{formatNumber(count)}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
