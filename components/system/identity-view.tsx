import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Mono } from "@/components/ui/mono";
import { Properties } from "@/components/ui/properties";
import { Table, type Column } from "@/components/ui/table";
import { MAC_ADDRESSES } from "@/lib/mib/asam/node-settings";
import { OBSOLETE } from "@/lib/mib/asam/scalars";
import { ASAM_OBJECTS, type AsamName, type AsamRow } from "@/lib/mib/asam/tables";
import { AsamProperties, AsamValue, OPERATING, RestartBadge } from "./asam-value";
import type { ViewProps } from "./view-props";

const NODE: AsamName[] = [
  "asamSystemID",
  "asamSystemCustomerId",
  "swEtsiVersion",
  "swAnsiVersion",
  "asamMibVersion",
  "asamCraftLoginStatus",
];

export function IdentityView({ system: { scalars, cdeFeatures } }: ViewProps): ReactNode {
  return (
    <div className="grid gap-5 lg:grid-cols-2">
      <Facts title="Node" names={NODE} row={scalars} />
      <Facts title="MAC addresses" names={Object.keys(MAC_ADDRESSES) as AsamName[]} row={scalars} />
      <Modes scalars={scalars} />
      {cdeFeatures && (
        <Card title="Active CDE features" description="Turned on at start-up by the access operator ID.">
          {cdeFeatures.length === 0 && <p className="text-muted">None is active.</p>}
          <ul className="flex flex-col gap-1.5">
            {cdeFeatures.map(({ number, name }) => (
              <li key={number} className="flex items-baseline gap-3 wrap-anywhere">
                <Mono className="w-6 shrink-0 text-right">{number}</Mono> {name}
              </li>
            ))}
          </ul>
        </Card>
      )}
      <Facts
        title="Obsolete objects"
        description="This ISAM still has them. Lineup only reads them."
        names={Object.keys(OBSOLETE) as AsamName[]}
        row={scalars}
      />
    </div>
  );
}

function Facts({
  names,
  row,
  ...card
}: {
  title: string;
  description?: string;
  names: AsamName[];
  row: AsamRow;
}): ReactNode {
  if (names.every((name) => row[name] === undefined)) return null;
  return (
    <Card {...card}>
      <Properties>
        <AsamProperties names={names} row={row} />
      </Properties>
    </Card>
  );
}

function Modes({ scalars }: { scalars: AsamRow }): ReactNode {
  const modes = (Object.entries(OPERATING) as [AsamName, AsamName][]).filter((pair) =>
    pair.some((name) => scalars[name] !== undefined),
  );
  const columns: Column<[AsamName, AsamName]>[] = [
    { header: "Mode", className: "text-muted", cell: ([name]) => ASAM_OBJECTS[name].label },
    {
      header: "Configured",
      cell: ([name]) => (
        <span className="flex flex-wrap items-center gap-x-2">
          <AsamValue name={name} row={scalars} /> <RestartBadge name={name} row={scalars} />
        </span>
      ),
    },
    { header: "Operating", cell: ([, name]) => <AsamValue name={name} row={scalars} /> },
  ];
  return (
    modes.length > 0 && (
      <Card title="Modes" description="A configured mode begins to operate at the next restart." flush>
        <Table label="Modes" columns={columns} rows={modes} rowKey={([name]) => name} />
      </Card>
    )
  );
}
