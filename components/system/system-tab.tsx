import { Cpu } from "lucide-react";
import type { ReactNode } from "react";
import type { TabProps } from "@/components/olts/tabs/tab-props";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { needsRole } from "@/components/ui/needs-role";
import { Notice } from "@/components/ui/notice";
import { RelativeTime } from "@/components/ui/relative-time";
import { LineupError } from "@/lib/errors";
import { paths } from "@/lib/paths";
import { getSystem } from "@/lib/system/get-system";
import type { SystemView } from "@/lib/system/system-view";
import { FiltersView } from "./filters-view";
import { SystemDialogs } from "./forms/system-dialogs";
import { HealthView } from "./health/health-view";
import { IdentityView } from "./identity-view";
import { LicencesView } from "./licences-view";
import { RefreshButton } from "./refresh-button";
import { settingsIn } from "./setting-groups";
import { hasSettings, SettingsView } from "./settings-view";
import { SupportView } from "./support-view";
import { TimeView } from "./time-view";
import type { ViewProps } from "./view-props";

interface View {
  id: string;
  label: string;
  isOffered?: (system: SystemView) => boolean;
  render: (props: ViewProps) => ReactNode | Promise<ReactNode>;
}

const IDENTITY: View = { id: "identity", label: "Identity", render: IdentityView };
const VIEWS: View[] = [
  {
    id: "health",
    label: "Health",
    isOffered: ({ slots, status }) => slots.length > 0 || status !== null,
    render: HealthView,
  },
  IDENTITY,
  {
    id: "licences",
    label: "Licences",
    isOffered: ({ licences }) => licences.length > 0,
    render: LicencesView,
  },
  { id: "settings", label: "Settings", isOffered: hasSettings, render: SettingsView },
  {
    id: "time",
    label: "Time",
    isOffered: ({ scalars, dstRules }) => dstRules !== null || settingsIn("time", scalars).length > 0,
    render: TimeView,
  },
  {
    id: "filters",
    label: "MAC filters",
    isOffered: ({ macFilters }) => macFilters.length > 0,
    render: FiltersView,
  },
  {
    id: "support",
    label: "Tech support",
    isOffered: ({ supportFiles }) => supportFiles !== null,
    render: SupportView,
  },
];

export async function SystemTab({ olt, actor, query }: TabProps): Promise<ReactNode> {
  const system = await getSystem(olt).catch((error: unknown) => {
    if (error instanceof LineupError) return null;
    throw error;
  });
  if (!system) return <NotRead name={olt.name} />;
  const views = VIEWS.filter(({ isOffered }) => isOffered?.(system) ?? true);
  const open = views.find(({ id }) => id === query.view) ?? views[0] ?? IDENTITY;
  const barred = needsRole(actor, "admin");
  const readAt = open.id === "health" ? system.healthReadAt : system.readAt;

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <nav aria-label="System" className="flex flex-wrap gap-0.5 rounded-lg bg-hover p-0.5">
          {views.map(({ id, label }) => (
            <ButtonLink
              key={id}
              href={paths.oltSystem(olt.name, { view: id === views[0]?.id ? null : id })}
              scroll={false}
              size="sm"
              variant={id === open.id ? "secondary" : "ghost"}
              aria-current={id === open.id ? "page" : undefined}
            >
              {label}
            </ButtonLink>
          ))}
        </nav>
        <div className="flex items-center gap-3 text-xs text-muted">
          {readAt && (
            <span>
              Read <RelativeTime time={readAt} />
            </span>
          )}
          <RefreshButton
            name={olt.name}
            refreshing={system.refreshing}
            disabledReason={needsRole(actor, "operator") ?? (olt.paused ? `${olt.name} is paused.` : null)}
          />
        </div>
      </div>
      {system.error && (
        <Notice tone="warn" title="The last read of the system objects failed">
          {system.error}
        </Notice>
      )}
      {await open.render({ olt, system, barred, query })}
      {!barred && <SystemDialogs olt={olt.name} system={system} />}
    </>
  );
}

function NotRead({ name }: { name: string }): ReactNode {
  return (
    <Card flush>
      <EmptyState icon={Cpu} title="Not read yet">
        {name} is an ISAM. Its health and settings appear here after its first sync.
      </EmptyState>
    </Card>
  );
}
