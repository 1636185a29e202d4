import { SETTING_GROUPS, type SettingGroup } from "@/lib/mib/asam/scalars";
import type { AsamName, AsamRow } from "@/lib/mib/asam/tables";

export const GROUPS = Object.keys(SETTING_GROUPS) as SettingGroup[];

/** Those of a group's settings that this ISAM has. */
export function settingsIn(group: SettingGroup, scalars: AsamRow): AsamName[] {
  return (Object.keys(SETTING_GROUPS[group].objects) as AsamName[]).filter(
    (name) => scalars[name] !== undefined,
  );
}
