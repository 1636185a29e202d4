"use client";

import { useState, type ReactNode } from "react";
import { labAction } from "@/app/(console)/lab/actions";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { formatCount, formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Mono } from "@/components/ui/mono";
import { Properties, Property } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import { toast, toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";
import type { LabOlt, LabState } from "@/lib/lab/protocol";
import { paths } from "@/lib/paths";

export interface BenchProps {
  olt: LabOlt;
  groups: LabState["groups"];
  barred?: string;
}

/** How one OLT stands, and what can be done to the whole of it. */
export function BenchCard({ olt, groups, barred }: BenchProps): ReactNode {
  const [confirming, setConfirming] = useState(false);
  const restart = useCommand(olt, "restart", `${olt.name} restarted.`);
  const reset = useCommand(olt, "reset-switches", `The switches of ${olt.name} are back as they began.`);
  const moved = groups.flatMap(({ switches }) => switches).filter(({ name }) => olt.moved.includes(name));
  const { customers, channels, streams } = olt.counts;
  const holds = `${formatCount(customers, "customer")} and ${formatCount(channels, "channel")}`;

  const actions = (
    <>
      <Button
        size="sm"
        {...reset}
        disabledReason={barred ?? (moved.length === 0 ? "No switch has been moved." : null)}
      >
        Reset switches
      </Button>
      <Button size="sm" {...restart} disabledReason={barred}>
        Restart
      </Button>
      <Button size="sm" onClick={() => setConfirming(true)} disabledReason={barred}>
        Lose configuration…
      </Button>
    </>
  );
  return (
    <Card title="Device" actions={actions}>
      <div className="grid gap-x-8 gap-y-2.5 lg:grid-cols-2">
        <Properties>
          <Property label="OLT">
            <Link href={paths.olt(olt.name)}>{olt.name}</Link>{" "}
            <Mono className="ml-1.5">{`${olt.host}:${olt.port}`}</Mono>
          </Property>
          <Property label="Started">
            <RelativeTime time={olt.startedAt} />
          </Property>
        </Properties>
        <Properties>
          <Property label="Holds">
            {holds}, with {formatCount(streams, "stream")} running
          </Property>
          <Property label="Switches">
            {moved.length === 0 ? (
              "As they began"
            ) : (
              <>
                <Badge tone="warn">Moved</Badge> {formatList(moved.map(({ label }) => label))}
              </>
            )}
          </Property>
        </Properties>
      </div>
      <ConfirmDialog
        open={confirming}
        onClose={() => setConfirming(false)}
        title={`Make ${olt.name} lose its configuration?`}
        confirmLabel="Lose configuration"
        danger
        action={() => labAction({ command: "lose-configuration", olt: olt.name })}
        onSuccess={() => toast(`${olt.name} came back empty.`)}
      >
        <p>
          It restarts without its {holds}. Lineup keeps what was sold, and sees the loss at its next sync.
        </p>
      </ConfirmDialog>
    </Card>
  );
}

function useCommand(
  olt: LabOlt,
  command: "restart" | "reset-switches",
  done: string,
): { pending: boolean; onClick: () => void } {
  const { run, pending } = useAction(labAction, {
    onSuccess: () => toast(done),
    onFailure: toastFailure,
  });
  return { pending, onClick: () => run({ command, olt: olt.name }) };
}
