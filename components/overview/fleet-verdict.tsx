import clsx from "clsx";
import type { ReactNode } from "react";
import { formatCount, formatNumber } from "@/components/ui/format";
import { ToneIcon } from "@/components/ui/notice";
import { RelativeTime } from "@/components/ui/relative-time";
import { Stats, type Stat } from "@/components/ui/stats";
import { TONE_WASH } from "@/components/ui/tone";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";
import { isVouchedFor, judgeFleet, type Alerts, type DriftCounts } from "./judge-fleet";

interface Props {
  olts: OltView[];
  drift: DriftCounts;
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

export function FleetVerdict({ olts, drift, alerts }: Props & { alerts: Alerts }): ReactNode {
  const { tone, headline } = judgeFleet(olts, drift, alerts);
  const readings = olts.flatMap(({ cachedAt }) => cachedAt?.getTime() ?? []);
  return (
    <div role="status" className="flex items-center gap-3.5">
      <div className={clsx("grid size-10 shrink-0 place-items-center rounded-full", TONE_WASH[tone])}>
        <ToneIcon tone={tone} className="size-5" />
      </div>
      <div className="min-w-0">
        <h2 className="text-[1rem]/6 font-semibold tracking-tight wrap-anywhere">{headline}</h2>
        <p className="text-muted">
          {formatCount(sum(olts.map(({ counts }) => counts.customers)), "customer")} observed on{" "}
          {formatCount(olts.length, "OLT")}
          {readings.length > 0 && (
            <>
              {" "}
              · Oldest sync <RelativeTime time={new Date(Math.min(...readings))} />
            </>
          )}
        </p>
      </div>
    </div>
  );
}

export function FleetStats({ olts, drift }: Props): ReactNode {
  const rowless = drift["missing-row"];
  const bothKinds = rowless > 0 && drift.missing > 0;
  const stats: Stat[] = [
    {
      label: "Paid, cannot watch",
      value: drift.missing + rowless,
      tone: "bad",
      note: rowless > 0 ? `${formatNumber(rowless)} not on their OLT` : "Sold, but not open",
      href: paths.drift({ kind: bothKinds ? null : rowless > 0 ? "missing-row" : "missing" }),
    },
    {
      label: "Watching unpaid",
      value: drift.extra,
      tone: "warn",
      note: "Open, but not sold",
      href: paths.drift({ kind: "extra" }),
    },
    {
      label: "Pending",
      value: sum(olts.map(({ pendingTargets }) => pendingTargets)),
      tone: "busy",
      note: "Not yet confirmed",
      href: paths.activity({ status: "running", by: "anyone" }),
    },
    {
      label: "OLTs in doubt",
      value: olts.filter((olt) => !isVouchedFor(olt)).length,
      tone: "warn",
      note: `Of ${formatNumber(olts.length)} in the fleet`,
      href: paths.olts(),
    },
  ];
  return <Stats label="Fleet figures" stats={stats} />;
}
