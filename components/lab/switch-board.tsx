import clsx from "clsx";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { BenchProps } from "./bench-card";
import { SwitchField } from "./switch-field";

export function SwitchBoard({ olt, groups, barred }: BenchProps): ReactNode {
  return (
    <>
      <div className="mt-2">
        <h2 className="text-base font-semibold">Switches</h2>
        <p className="text-muted">
          A tick or a choice takes effect at once. What you type does when you press Enter or leave the field.
        </p>
      </div>
      {barred && <Notice title="You can look, but not move the switches.">{barred}</Notice>}
      {groups.map(({ title, switches }) => {
        const toggles = switches.filter(({ control }) => control.kind === "toggle");
        const rows = [switches.filter((each) => !toggles.includes(each)), toggles].filter(
          (row) => row.length > 0,
        );
        return (
          <Card key={title} title={title} flush>
            {rows.map((row, position) => (
              <div
                key={position}
                className={clsx("grid grid-cols-2 gap-1 p-2 xl:grid-cols-4", position > 0 && "border-t")}
              >
                {row.map((definition) => (
                  <div
                    key={definition.name}
                    className={clsx("rounded-md p-2", olt.moved.includes(definition.name) && "bg-hover")}
                  >
                    <SwitchField
                      olt={olt.name}
                      definition={definition}
                      value={olt.switches[definition.name] ?? ""}
                      disabled={Boolean(barred)}
                    />
                  </div>
                ))}
              </div>
            ))}
          </Card>
        );
      })}
    </>
  );
}
