import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatNumber } from "@/components/ui/format";
import { Mono } from "@/components/ui/mono";
import { Table, type Column } from "@/components/ui/table";
import { paths } from "@/lib/paths";
import { listLicences } from "@/lib/system/list-licences";
import type { SystemView } from "@/lib/system/system-view";
import type { ViewProps } from "./view-props";

type Licence = SystemView["licences"][number];

export const FEATURE_COLUMN: Column<{ number: number; name: string }> = {
  header: "Feature",
  cell: ({ number, name }) => (
    <span className="flex items-baseline gap-3">
      <Mono className="w-5 shrink-0 text-right">{number}</Mono> <span className="font-medium">{name}</span>
    </span>
  ),
};

export const NONE_IN_USE = (
  <EmptyState icon={KeyRound} title="No licensed feature is in use">
    An ISAM counts the lines and boards that use each feature which its vendor licenses.
  </EmptyState>
);

export async function LicencesView({ system: { licences, scalars } }: ViewProps): Promise<ReactNode> {
  const totals = new Map((await listLicences()).map(({ number, total }) => [number, total]));
  const columns: Column<Licence>[] = [
    FEATURE_COLUMN,
    { header: "This ISAM", numeric: true, className: "w-32", cell: ({ count }) => formatNumber(count) },
    {
      header: "Whole fleet",
      numeric: true,
      className: "w-32 text-muted",
      cell: ({ number }) => formatNumber(totals.get(number) ?? 0),
    },
  ];
  const unused = licences.filter(({ count }) => count === 0);
  const rises = scalars.asamLicenseNumberOfChanges;
  const fleet = (
    <ButtonLink href={paths.licences()} size="sm" variant="ghost">
      The fleet&apos;s licences
    </ButtonLink>
  );
  return (
    <Card
      title="Licences in use"
      description={
        rises
          ? `The counters have risen ${formatNumber(Number(rises))} times since the ISAM started.`
          : undefined
      }
      actions={fleet}
      flush
    >
      <Table
        label="Licences in use"
        columns={columns}
        rows={licences.filter(({ count }) => count !== 0)}
        rowKey={({ number }) => number}
        empty={NONE_IN_USE}
      />
      {unused.length > 0 && (
        <details className="border-t">
          <summary className="px-4 py-2.5 text-muted">Not in use here ({unused.length})</summary>
          <Table
            label="Licences not in use"
            columns={columns}
            rows={unused}
            rowKey={({ number }) => number}
          />
        </details>
      )}
    </Card>
  );
}
