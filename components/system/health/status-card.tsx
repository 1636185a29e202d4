import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Mono } from "@/components/ui/mono";
import { ToneIcon } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import type { StatusBit } from "@/lib/mib/asam/status";

export function StatusCard({ bits, barred }: { bits: StatusBit[]; barred: string | undefined }): ReactNode {
  if (bits.length === 0) {
    return (
      <Card flush>
        <p className="flex items-center gap-2.5 px-4 py-2.5">
          <ToneIcon tone="good" /> The ISAM reports no reset and no loss of data.
        </p>
      </Card>
    );
  }
  const clearAll = bits.length > 1 && (
    <PanelButton panel="clear-status" size="sm" disabledReason={barred}>
      Clear all
    </PanelButton>
  );
  return (
    <Card
      title="Status"
      description="Each report stays until it is cleared, and hides the next of its kind."
      actions={clearAll}
      flush
    >
      <ul className="divide-y">
        {bits.map(({ bit, label, help, isLoss }) => (
          <li key={bit} className="flex items-center gap-3 px-4 py-2.5">
            <ToneIcon tone={isLoss ? "bad" : "warn"} />
            <div className="min-w-0 flex-1">
              <span className="font-medium">{label}</span> <Mono className="ml-1">bit {bit}</Mono>
              <p className="text-xs text-muted">{help}</p>
            </div>
            <PanelButton
              panel="clear-status"
              subject={String(bit)}
              size="sm"
              aria-label={`Clear "${label}"`}
              disabledReason={barred}
            >
              Clear
            </PanelButton>
          </li>
        ))}
      </ul>
    </Card>
  );
}
