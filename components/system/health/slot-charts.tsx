import { Activity } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { LocalTime } from "@/components/ui/relative-time";
import { CPU_SAMPLES } from "@/lib/mib/asam/columns";
import { paths } from "@/lib/paths";
import { HISTORY_DAYS, STEP_MS, type HealthHistory } from "@/lib/system/history";
import type { SlotView } from "@/lib/system/system-view";
import { LineChart } from "./line-chart";
import { ceilingFor } from "./line-path";

const RANGES = [
  { days: 1, label: "24 hours" },
  { days: HISTORY_DAYS, label: `${HISTORY_DAYS} days` },
];
const FIGURES = [
  { figure: "cpuPeak", label: "CPU peak", colour: "text-accent/40" },
  { figure: "cpuAverage", label: "CPU average", colour: "text-accent" },
  { figure: "memoryPercent", label: "Memory", colour: "text-ink" },
] as const;

export function SlotCharts({
  olt,
  slot,
  history,
  days,
}: {
  olt: string;
  slot: SlotView;
  history: HealthHistory;
  days: number;
}): ReactNode {
  const ranges = RANGES.map((range) => (
    <ButtonLink
      key={range.days}
      href={paths.oltSystem(olt, { slot: slot.slot, days: range.days > 1 ? range.days : null })}
      scroll={false}
      size="sm"
      variant={range.days === days ? "secondary" : "ghost"}
      aria-current={range.days === days}
    >
      {range.label}
    </ButtonLink>
  ));
  return (
    <div className="grid gap-5 xl:grid-cols-2">
      <Trace slot={slot} />
      <Card
        title={`History of ${slot.name}`}
        description="The highest reading in each quarter of an hour."
        actions={ranges}
      >
        <History history={history} />
      </Card>
    </div>
  );
}

function Trace({
  slot: { name, monitor, stale, cpuSamples, cpuSamplesFrom },
}: {
  slot: SlotView;
}): ReactNode {
  const description = cpuSamples.length > 0 && (
    <>
      {stale &&
        (monitor === "stopped"
          ? "Stale: the monitor is stopped. "
          : "Stale: the ISAM has not been read lately. ")}{" "}
      {cpuSamples.length} samples
      {cpuSamplesFrom && (
        <>
          {" "}
          from <LocalTime time={cpuSamplesFrom} />
        </>
      )}
      .
    </>
  );
  const values = Array.from({ length: CPU_SAMPLES }, (_, second) => cpuSamples[second] ?? null);
  return (
    <Card title={`CPU trace of ${name}`} description={description}>
      {cpuSamples.length === 0 ? (
        <EmptyState icon={Activity} title="No samples">
          {monitor === "running"
            ? "The first appear in a few seconds."
            : "A slot is sampled while its CPU monitor runs."}
        </EmptyState>
      ) : (
        <LineChart
          start={cpuSamplesFrom === null ? null : Date.parse(cpuSamplesFrom)}
          stepMs={1000}
          ceiling={ceilingFor(cpuSamples)}
          lines={[{ label: "CPU", colour: stale ? "text-faint" : "text-accent", values }]}
        />
      )}
    </Card>
  );
}

function History({ history: { from, to, slots } }: { history: HealthHistory }): ReactNode {
  const start = from.getTime();
  const byTime = new Map(slots[0]?.points.map((point) => [point.at.getTime(), point]));
  const points = Array.from({ length: (to.getTime() - start) / STEP_MS }, (_, step) =>
    byTime.get(start + step * STEP_MS),
  );
  const lines = FIGURES.map(({ figure, ...line }) => ({
    ...line,
    values: points.map((point) => point?.[figure] ?? null),
  }));
  return <LineChart start={start} stepMs={STEP_MS} ceiling={100} lines={lines} />;
}
