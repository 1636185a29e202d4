import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { Tag } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { PanelButton } from "@/components/ui/panel";
import { SETTING_GROUPS, type SettingGroup } from "@/lib/mib/asam/scalars";
import { ASAM_OBJECTS, asamOid, type AsamName, type AsamRow } from "@/lib/mib/asam/tables";
import type { SystemView } from "@/lib/system/system-view";
import { AsamValue, RestartBadge } from "./asam-value";
import { GROUPS, settingsIn } from "./setting-groups";
import type { ViewProps } from "./view-props";

/** The time zone is set beside the daylight-saving tables. */
const SHOWN_HERE = GROUPS.filter((group) => group !== "time");
const APPLIES_TAGS = { "after-restart": "Applies at restart", "out-of-service": "Only out of service" };

export function hasSettings({ scalars }: SystemView): boolean {
  return SHOWN_HERE.some((group) => settingsIn(group, scalars).length > 0);
}

export function SettingsView({ system: { scalars }, barred }: ViewProps): ReactNode {
  return (
    <div className="-mb-5 gap-5 *:mb-5 *:break-inside-avoid xl:columns-2">
      {SHOWN_HERE.map((group) => (
        <SettingsCard key={group} group={group} scalars={scalars} barred={barred} />
      ))}
    </div>
  );
}

/** `also` are facts to show beneath the settings. */
export function SettingsCard({
  group,
  scalars,
  barred,
  also = [],
}: {
  group: SettingGroup;
  scalars: AsamRow;
  barred: string | undefined;
  also?: AsamName[];
}): ReactNode {
  const names = settingsIn(group, scalars);
  if (names.length === 0) return null;
  const { title } = SETTING_GROUPS[group];
  const edit = (
    <PanelButton
      panel="system-settings"
      subject={group}
      size="sm"
      aria-label={`Edit ${title}`}
      disabledReason={barred}
    >
      <Pencil /> Edit
    </PanelButton>
  );
  return (
    <Card title={title} actions={edit} flush>
      <dl className="divide-y">
        {[...names, ...also.filter((name) => scalars[name] !== undefined)].map((name) => (
          <Setting key={name} name={name} scalars={scalars} />
        ))}
      </dl>
    </Card>
  );
}

function Setting({ name, scalars }: { name: AsamName; scalars: AsamRow }): ReactNode {
  const { label, help, applies } = ASAM_OBJECTS[name];
  return (
    <div className="flex items-baseline justify-between gap-6 px-4 py-2.5">
      <dt className="min-w-0">
        <span title={`${name} · ${asamOid(name, 0)}`} className="mr-1">
          {label}
        </span>{" "}
        {applies && <Tag>{APPLIES_TAGS[applies]}</Tag>}
        <p className="text-xs text-muted">{help}</p>
      </dt>
      <dd className="flex max-w-1/2 shrink-0 flex-col items-end gap-1 text-right font-medium wrap-anywhere">
        <AsamValue name={name} row={scalars} />
        <RestartBadge name={name} row={scalars} />
      </dd>
    </div>
  );
}
