import clsx from "clsx";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Blank } from "@/components/ui/mono";
import { Property } from "@/components/ui/properties";
import { ASAM_OBJECTS, type AsamName, type AsamRow } from "@/lib/mib/asam/tables";
import { describeAsamValue } from "@/lib/system/words";

/** The object that tells what the ISAM is running with, where a setting has one. */
export const OPERATING: Partial<Record<AsamName, AsamName>> = {
  asamSystemUplinkMode: "asamSystemCurrentUplinkMode",
  asamSystemScalingMode: "asamSystemOperationalScalingMode",
};

export function AsamValue({ name, row }: { name: AsamName; row: AsamRow }): ReactNode {
  const value = row[name];
  if (value === undefined || value === "") return <Blank />;
  const isLiteral = ["mac", "ipAddress", "text"].includes(ASAM_OBJECTS[name].syntax.type);
  return <span className={clsx(isLiteral && "font-mono text-xs")}>{describeAsamValue(name, value)}</span>;
}

/** Those of `names` that the row has. */
export function AsamProperties({ names, row }: { names: readonly AsamName[]; row: AsamRow }): ReactNode {
  return names
    .filter((name) => row[name] !== undefined)
    .map((name) => (
      <Property key={name} label={ASAM_OBJECTS[name].label}>
        <AsamValue name={name} row={row} />
      </Property>
    ));
}

/** Shown while a setting differs from what is operating. */
export function RestartBadge({ name, row }: { name: AsamName; row: AsamRow }): ReactNode {
  const twin = OPERATING[name];
  const operating = twin && row[twin];
  const isOwed =
    operating !== undefined && row[name] !== undefined && row[name] !== "auto" && row[name] !== operating;
  return isOwed && <Badge tone="warn">Restart needed</Badge>;
}
