import clsx from "clsx";
import type { ReactNode } from "react";
import { KINDS, kindsToShow } from "@/components/drift/kinds";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { countDrift } from "@/lib/entitlements/list-drift";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";

export async function DriftCard({ olt }: { olt: OltView }): Promise<ReactNode> {
  const counts = await countDrift({ olt: olt.name });
  const policy = olt.settings.driftPolicy === "enforce" ? "Set to enforce" : "Reported, not mended";
  return (
    <Card title="Drift" actions={<span className="text-xs text-muted">{policy}</span>} flush>
      <ul className="divide-y">
        {kindsToShow(counts).map((kind) => {
          const [count, { label }] = [counts[kind], KINDS[kind]];
          return (
            <li
              key={kind}
              className={clsx("flex justify-between gap-4 px-4 py-2", count === 0 && "text-muted")}
            >
              {count > 0 ? <Link href={paths.drift({ olt: olt.name, kind })}>{label}</Link> : label}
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
