"use client";

import type { ReactNode } from "react";
import { readTrapSwitchAction, setTrapSwitchAction } from "@/app/(console)/events/actions";
import { Button } from "@/components/ui/button";
import { toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";

interface ButtonsProps {
  name: string;
  isOn: boolean;
  barred: { read: string | undefined; set: string | undefined };
}

export function TrapSwitchButtons({ name, isOn, barred }: ButtonsProps): ReactNode {
  const read = useAction(readTrapSwitchAction, { onFailure: toastFailure });
  const set = useAction(setTrapSwitchAction, { onFailure: toastFailure });
  return (
    <div className="flex gap-2">
      <Button
        size="sm"
        pending={read.pending}
        disabledReason={barred.read}
        onClick={() => {
          read.run({ name });
        }}
      >
        Read again
      </Button>
      <Button
        size="sm"
        variant={isOn ? undefined : "primary"}
        pending={set.pending}
        disabledReason={barred.set}
        onClick={() => {
          set.run({ name, enabled: !isOn });
        }}
      >
        {isOn ? "Turn off" : "Turn on"}
      </Button>
    </div>
  );
}
