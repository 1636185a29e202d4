import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { CheckboxField, SelectField, TextField } from "@/components/ui/field";
import { optionsOf } from "@/components/ui/options";
import { DEFAULT_SETTINGS, type OltSettings } from "@/lib/inventory/settings";
import { FEATURES } from "@/lib/mib/channel-change";
import { FEATURE_WORDS } from "../words";
import { SETTING_GROUPS, type SettingField } from "./setting-groups";

const OVERRIDES = optionsOf({ "": "Detect", present: "Present", absent: "Absent" });

/** Folded away for a new OLT, which seldom needs any of them. */
export function SettingsFields({ settings, open }: { settings: OltSettings; open: boolean }): ReactNode {
  return (
    <section aria-label="Settings" className="divide-y rounded-lg border">
      {SETTING_GROUPS.map(({ title, description, fields, withFeatures }) => (
        <details key={title} open={open} className="group">
          <summary className="flex min-h-11 items-center gap-2 rounded-lg px-4 py-2 -outline-offset-2">
            <ChevronRight className="text-faint transition-transform group-open:rotate-90" />
            <span className="shrink-0 font-semibold">{title}</span>
            <span className="ml-1 text-xs text-muted">{description}</span>
          </summary>
          <div className="grid grid-cols-2 gap-4 px-4 pt-1 pb-4">
            {fields.map((field) => (
              <Setting key={field.name} field={field} value={settings[field.name]} />
            ))}
            {withFeatures &&
              FEATURES.map((feature, place) => (
                <SelectField
                  key={feature}
                  name={`settings.features.${feature}`}
                  label={FEATURE_WORDS[feature].name}
                  options={OVERRIDES}
                  defaultValue={choiceOf(settings.features[feature])}
                  className={place === 0 ? "col-start-1" : undefined}
                />
              ))}
          </div>
        </details>
      ))}
    </section>
  );
}

function Setting({
  field,
  value,
}: {
  field: SettingField;
  value: OltSettings[SettingField["name"]];
}): ReactNode {
  const shared = { name: `settings.${field.name}`, label: field.label, hint: field.hint };
  if (typeof value === "boolean")
    return <CheckboxField {...shared} defaultChecked={value} className="pt-8" />;
  if (Array.isArray(value)) return <TextField {...shared} defaultValue={value.join(", ")} />;
  if (field.options) return <SelectField {...shared} options={field.options} defaultValue={value} />;
  const standard = DEFAULT_SETTINGS[field.name];
  return (
    <TextField
      {...shared}
      inputMode="numeric"
      placeholder={`${String(standard)} (default)`}
      defaultValue={value === standard ? "" : value}
    />
  );
}

function choiceOf(override: boolean | undefined): string {
  if (override === undefined) return "";
  return override ? "present" : "absent";
}
