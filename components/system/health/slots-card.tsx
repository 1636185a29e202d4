import clsx from "clsx";
import { Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { PanelButton } from "@/components/ui/panel";
import { Progress } from "@/components/ui/progress";
import { Table, type Column } from "@/components/ui/table";
import { CPU_SAMPLES } from "@/lib/mib/asam/columns";
import { paths } from "@/lib/paths";
import type { SlotView } from "@/lib/system/system-view";
import { ceilingFor, linePath } from "./line-path";

const NEARLY_FULL = 0.9;

interface Props {
  olt: string;
  slots: SlotView[];
  /** The slot whose charts are shown. */
  chosen: number;
  days: string | undefined;
  barred: string | undefined;
}

export function SlotsCard({ olt, slots, chosen, days, barred }: Props): ReactNode {
  // One scale for all, so that the traces can be compared.
  const ceiling = ceilingFor(slots.flatMap(({ cpuSamples }) => cpuSamples));
  const load = (percent: number | null, { stale, cpuSamples }: SlotView): ReactNode =>
    percent === null || (stale && cpuSamples.length === 0) ? (
      <Blank />
    ) : (
      <span className={clsx(stale && "text-faint")}>{percent} %</span>
    );
  const columns: Column<SlotView>[] = [
    {
      header: "Slot",
      className: "whitespace-nowrap has-aria-[current=true]:shadow-[inset_2px_0_var(--color-accent-solid)]",
      cell: ({ slot, name }) => (
        <>
          <Link
            href={paths.oltSystem(olt, { slot, days })}
            scroll={false}
            variant="strong"
            aria-current={slot === chosen}
          >
            {name}
          </Link>{" "}
          <Mono className="ml-1 max-lg:ml-0 max-lg:block">{slot}</Mono>
        </>
      ),
    },
    { header: "CPU, 3 min", className: "w-1/4", cell: (slot) => <Sparkline slot={slot} ceiling={ceiling} /> },
    { header: "Average", numeric: true, cell: (slot) => load(slot.cpuAverage, slot) },
    {
      header: "Peak",
      numeric: true,
      secondary: true,
      cell: (slot) => load(slot.cpuSamples.length > 0 ? Math.max(...slot.cpuSamples) : null, slot),
    },
    { header: "Memory", className: "w-1/5", cell: (slot) => <Memory slot={slot} /> },
    { header: "Monitor", cell: (slot) => <Monitor slot={slot} barred={barred} /> },
  ];
  const all = (verb: "start" | "stop", from: SlotView["monitor"], label: string): ReactNode => (
    <PanelButton
      panel={`${verb}-monitor`}
      size="sm"
      disabledReason={
        barred ?? (slots.some(({ monitor }) => monitor === from) ? null : `No monitor is ${from ?? ""}.`)
      }
    >
      {label}
    </PanelButton>
  );
  const actions = (
    <>
      {all("start", "stopped", "Start all monitors")}
      {all("stop", "running", "Stop all monitors")}
    </>
  );
  return (
    <Card title="Slots" actions={actions} flush>
      <Table label="Slots" columns={columns} rows={slots} rowKey={({ slot }) => slot} />
    </Card>
  );
}

function Sparkline({ slot: { cpuSamples, stale }, ceiling }: { slot: SlotView; ceiling: number }): ReactNode {
  if (cpuSamples.length === 0) return <Blank label="No samples" />;
  const line = linePath(cpuSamples, ceiling);
  return (
    <svg
      role="img"
      aria-label={`${cpuSamples.length} samples, from ${Math.min(...cpuSamples)} to ${Math.max(...cpuSamples)} %`}
      viewBox={`0 0 ${CPU_SAMPLES} 100`}
      preserveAspectRatio="none"
      className={clsx("h-7 w-full min-w-16 overflow-visible", stale ? "text-faint" : "text-accent")}
    >
      <path d={`${line}V100H0.5Z`} fill="currentColor" opacity={0.12} />
      <path
        d={line}
        fill="none"
        stroke="currentColor"
        strokeLinejoin="round"
        vectorEffect="non-scaling-stroke"
      />
    </svg>
  );
}

function Memory({ slot: { name, memoryUsedMb: used, memoryTotalMb: total } }: { slot: SlotView }): ReactNode {
  if (used === null || total === null) return <Blank />;
  const isTight = used > NEARLY_FULL * total;
  return (
    <>
      <p className="mb-1 text-xs whitespace-nowrap tabular-nums">
        {formatNumber(used)} <span className="text-muted">of {formatNumber(total)} MB</span>
        {isTight && <span className="text-warn">, nearly full</span>}
      </p>
      <Progress
        label={`Memory of ${name}`}
        value={[{ tone: isTight ? "warn" : "busy", value: used }]}
        max={total}
      />
    </>
  );
}

function Monitor({
  slot: { slot, name, monitor, stale, cpuSamples },
  barred,
}: {
  slot: SlotView;
  barred: string | undefined;
}): ReactNode {
  if (monitor === null) return <Blank />;
  if (monitor === "no-board") return <Badge quiet>No board</Badge>;
  const isRunning = monitor === "running";
  return (
    <span className="flex items-center justify-between gap-2">
      {stale && cpuSamples.length > 0 ? (
        <Badge tone="warn">Stale</Badge>
      ) : (
        <Badge tone={isRunning ? "good" : "neutral"} quiet>
          {isRunning ? "Running" : "Stopped"}
        </Badge>
      )}
      <PanelButton
        panel={isRunning ? "stop-monitor" : "start-monitor"}
        subject={String(slot)}
        variant="ghost"
        size="sm"
        aria-label={`${isRunning ? "Stop" : "Start"} the CPU monitor of ${name}`}
        disabledReason={barred}
      >
        {isRunning ? <Pause /> : <Play />}{" "}
        <span className="max-lg:hidden">{isRunning ? "Stop" : "Start"}</span>
      </PanelButton>
    </span>
  );
}
