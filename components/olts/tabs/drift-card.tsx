import clsx from "clsx";
import type { ReactNode } from "react";
import { DRIFT_LOOKS } from "@/components/customers/customer-status";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths, type Query } from "@/lib/paths";

const KINDS: { kind: keyof OltView["drift"]; label: string; list?: Query }[] = [
  { kind: "missing", label: DRIFT_LOOKS.missing.label, list: { tab: "customers", drift: "missing" } },
  { kind: "extra", label: DRIFT_LOOKS.extra.label, list: { tab: "customers", drift: "extra" } },
  {
    kind: "settings",
    label: DRIFT_LOOKS.settings.label,
    list: { tab: "customers", drift: "settings" },
  },
  {
    kind: "missingRow",
    label: DRIFT_LOOKS.missingRow.label,
    list: { tab: "customers", drift: "missing-row" },
  },
  { kind: "unknownRow", label: DRIFT_LOOKS.unknownRow.label },
  { kind: "channels", label: "Channels that differ", list: { tab: "channels", show: "drift" } },
];

export function DriftCard({ olt }: { olt: OltView }): ReactNode {
  const policy = olt.settings.driftPolicy === "enforce" ? "Set to enforce" : "Reported, not mended";
  return (
    <Card title="Drift" actions={<span className="text-xs text-muted">{policy}</span>} flush>
      <ul className="divide-y">
        {KINDS.map(({ kind, label, list }) => {
          const count = olt.drift[kind];
          return (
            <li
              key={kind}
              className={clsx("flex justify-between gap-4 px-4 py-2", count === 0 && "text-muted")}
            >
              {count > 0 && list ? <Link href={paths.olt(olt.name, list)}>{label}</Link> : label}
              <span className={clsx("tabular-nums", count > 0 && "font-semibold")}>
                {formatNumber(count)}
              </span>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
