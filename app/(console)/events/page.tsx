import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AlarmsView } from "@/components/events/alarms-view";
import { DenialsView } from "@/components/events/denials-view";
import { IntakeNotices } from "@/components/events/intake-notices";
import { IntakeView } from "@/components/events/intake-view";
import { PauseButton } from "@/components/events/pause-button";
import { readPageQuery } from "@/components/events/page-query";
import { FollowTraps } from "@/components/shell/live-updates";
import { BadLink } from "@/components/ui/bad-link";
import { Badge } from "@/components/ui/badge";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Tabs } from "@/components/ui/tabs";
import { requireActor } from "@/lib/auth/require-actor";
import { getIntakeStatus } from "@/lib/events/intake-status";
import { countEvents } from "@/lib/events/list-events";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Denials" };

export default async function EventsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const params = flattenParams(await searchParams);
  const [query, intake, alarms] = await Promise.all([
    orComplaint(() => readPageQuery(params)),
    getIntakeStatus(),
    countEvents({ type: "alarms", state: "open" }),
  ]);
  if ("complaint" in query)
    return (
      <Page title="Denials">
        <BadLink {...query} href={paths.events()} />
      </Page>
    );

  const {
    tab,
    paused,
    filter: { olt },
  } = query;
  const barred = needsRole(actor, "operator");
  const tabs = [
    { id: "denials", label: "Denials", href: paths.events({ olt }) },
    {
      id: "alarms",
      label: "Alarms and other traps",
      href: paths.events({ tab: "alarms", olt }),
      count: alarms > 0 ? alarms : undefined,
    },
    { id: "intake", label: "Intake", href: paths.events({ tab: "intake" }) },
  ];
  return (
    <Page
      title="Denials"
      status={paused ? <Badge tone="warn">Paused</Badge> : <Badge tone="good">Live</Badge>}
      description="Who an OLT turned away, and the likely cause. The trap does not say which channel was asked for."
      actions={<PauseButton paused={paused} />}
    >
      <FollowTraps paused={paused} />
      <IntakeNotices intake={intake} now={query.now} />
      <Tabs label="Events" tabs={tabs} current={tab} />
      {tab === "denials" && <DenialsView query={query} barred={barred} />}
      {tab === "alarms" && <AlarmsView query={query} barred={barred} />}
      {tab === "intake" && <IntakeView intake={intake} barred={needsRole(actor, "admin")} />}
    </Page>
  );
}
