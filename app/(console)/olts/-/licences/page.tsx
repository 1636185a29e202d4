import type { ReactNode } from "react";
import { FEATURE_COLUMN, NONE_IN_USE } from "@/components/system/licences-view";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { Table, type Column } from "@/components/ui/table";
import { requireActor } from "@/lib/auth/require-actor";
import { paths } from "@/lib/paths";
import { listLicences, type FleetLicence } from "@/lib/system/list-licences";

export const metadata = { title: "Licences" };

const USERS_SHOWN = 3;

const COLUMNS: Column<FleetLicence>[] = [
  FEATURE_COLUMN,
  { header: "In use", numeric: true, className: "font-medium", cell: ({ total }) => formatNumber(total) },
  { header: "ISAMs", numeric: true, cell: ({ olts }) => formatNumber(olts.length) },
  {
    header: "Most on",
    className: "w-2/5",
    cell: ({ olts }) => (
      <span className="flex flex-wrap gap-x-4">
        {olts.slice(0, USERS_SHOWN).map(({ olt, count }) => (
          <Link key={olt} href={paths.oltSystem(olt, { view: "licences" })} variant="quiet">
            {olt} ({formatNumber(count)})
          </Link>
        ))}
      </span>
    ),
  },
];

export default async function LicencesPage(): Promise<ReactNode> {
  await requireActor("viewer");
  const inUse = (await listLicences()).filter(({ olts }) => olts.length > 0);
  return (
    <Page
      title="Licences"
      crumbs={[{ label: "OLTs", href: paths.olts() }]}
      description="What the fleet's ISAMs counted at their last sync, summed by feature."
    >
      <Card flush>
        <Table
          label="Licences"
          columns={COLUMNS}
          rows={inUse}
          rowKey={({ number }) => number}
          empty={NONE_IN_USE}
        />
      </Card>
    </Page>
  );
}
