"use client";

import { ArrowDownToLine, ArrowUpFromLine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { Button } from "@/components/ui/button";
import { formatCount } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { TickBar, useTicks } from "@/components/ui/ticks";
import type { DriftRowName } from "@/lib/changes/requests/drift-requests";
import type { DriftItemKind } from "@/lib/entitlements/list-drift";
import { KINDS } from "./kinds";

interface DriftActionsProps {
  filter: { olt?: string; kind?: DriftItemKind };
  /** On the filter's OLT, or in the fleet. */
  counts: Record<DriftItemKind, number>;
  barred: string | undefined;
}

export function DriftActions({ filter, counts, barred }: DriftActionsProps): ReactNode {
  const { all, rows, count, clear } = useTicks<DriftRowName>();
  const [asking, setAsking] = useState<"push" | "adopt" | null>(null);
  const selection = all ? { filter: { ...filter, all: true as const }, except: rows } : { rows };
  const obstacle = barred ?? (count === 0 ? "Tick some differences first." : null);
  const shared = {
    wide: true,
    onSubmitted: clear,
    onClose: (): void => {
      setAsking(null);
    },
  };

  function tickedOf(kind: DriftItemKind): number {
    const marked = rows.filter((row) => row.kind === kind).length;
    if (!all) return marked;
    return (filter.kind ?? kind) === kind ? counts[kind] - marked : 0;
  }
  const losses = Object.entries(KINDS).flatMap(([kind, { loss }]) => {
    const ticked = tickedOf(kind as DriftItemKind);
    return loss && ticked > 0 ? [`${formatCount(ticked, ...loss)}.`] : [];
  });
  const unpaid = tickedOf("extra");

  return (
    <>
      <TickBar noun="difference">
        <Button
          disabledReason={obstacle}
          onClick={() => {
            setAsking("adopt");
          }}
        >
          <ArrowDownToLine /> Adopt the OLT&apos;s state
        </Button>
        <Button
          variant="primary"
          disabledReason={obstacle}
          onClick={() => {
            setAsking("push");
          }}
        >
          <ArrowUpFromLine /> Push Lineup&apos;s state
        </Button>
      </TickBar>
      <ChangeDialog
        {...shared}
        open={asking === "push"}
        title="Push Lineup's state"
        description="The OLTs are made to hold what was sold, for just the ticked differences."
        submitLabel="Push"
        schedulable
        request={{ action: "push-drift", ...selection }}
      >
        {unpaid > 0 && (
          <Notice tone="warn">
            {formatCount(unpaid, "customer loses", "customers lose")} channels that were open but not sold.
          </Notice>
        )}
      </ChangeDialog>
      <ChangeDialog
        {...shared}
        open={asking === "adopt"}
        title="Adopt the OLT's state"
        description="What the OLTs last reported becomes what was sold. Nothing is written to them, and there is no undo."
        submitLabel="Adopt"
        danger={losses.length > 0}
        request={{ action: "adopt-drift", ...selection }}
      >
        {losses.length > 0 && (
          <Notice tone="bad" title="This gives up what was sold">
            {losses.join(" ")}
          </Notice>
        )}
      </ChangeDialog>
    </>
  );
}
