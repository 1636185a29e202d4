"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { forecastPackageAction } from "@/app/(console)/packages/actions";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Table, type Column } from "@/components/ui/table";
import { useLoaded } from "@/components/ui/use-loaded";
import type { ChannelEffect } from "@/lib/catalog/forecast-package";

const EDITS = { added: "Added", removed: "Removed", "shared-key": "Shares a key" };

function figure(count: number, tone: string): ReactNode {
  return <span className={count > 0 ? clsx("font-medium", tone) : "text-faint"}>{formatNumber(count)}</span>;
}

const COLUMNS: Column<ChannelEffect>[] = [
  { header: "Channel", className: "font-medium wrap-anywhere", cell: ({ name }) => name },
  { header: "Edit", className: "text-muted", cell: ({ edit }) => EDITS[edit] },
  { header: "Gain it", numeric: true, cell: ({ gain }) => figure(gain, "text-good") },
  { header: "Lose it", numeric: true, cell: ({ lose }) => figure(lose, "text-bad") },
];

export function PackageEffects({ name, channels }: { name: string; channels: string[] }): ReactNode {
  const { value, outdated, standIn } = useLoaded(
    () => forecastPackageAction({ package: name, channels }),
    channels.join(),
  );
  if (!value) return standIn;
  return (
    <div aria-busy={outdated} className={clsx("flex flex-col gap-1.5", outdated && "animate-pulse")}>
      <Card flush>
        <Table
          label="What subscribers gain and lose"
          columns={COLUMNS}
          rows={value}
          rowKey={({ address }) => address}
        />
      </Card>
      <p className="text-xs text-muted">
        Not counted: subscribers who have the channel another way, or whose OLT does not carry it.
      </p>
    </div>
  );
}
