import { Plus } from "lucide-react";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { ListTab } from "@/components/ppv/list-tab";
import { NewEventDialog } from "@/components/ppv/new-event-dialog";
import { scheduleQuery } from "@/components/ppv/schedule-query";
import { TimelineTab } from "@/components/ppv/timeline-tab";
import { UnreadyEvents } from "@/components/ppv/unready-events";
import { ZonePicker } from "@/components/ppv/zone-picker";
import { ZONE_COOKIE } from "@/components/ppv/zones";
import { BadLink } from "@/components/ui/bad-link";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { PanelButton } from "@/components/ui/panel";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Tabs } from "@/components/ui/tabs";
import { requireActor } from "@/lib/auth/require-actor";
import { describeFailure } from "@/lib/http/describe-failure";
import { paths } from "@/lib/paths";
import { listPremiumChannels } from "@/lib/ppv/list-events";

export const metadata: Metadata = { title: "Pay-per-view" };

export default async function SchedulePage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const parsed = scheduleQuery.safeParse(flattenParams(await searchParams));
  const query = parsed.data ?? {};
  const remembered = scheduleQuery.shape.zone.safeParse((await cookies()).get(ZONE_COOKIE)?.value).data;
  const chosenZone = query.zone ?? remembered;
  const zone = chosenZone ?? "UTC";
  const channels = (await listPremiumChannels()).map(({ address, name }) => ({
    value: address,
    label: name,
  }));
  const barred =
    needsRole(actor, "operator") ??
    (channels.length === 0 ? "An event needs a premium channel. Add one first." : undefined);
  const tabs = [
    { id: "timeline", label: "Timeline", href: paths.ppv({ zone: query.zone }) },
    { id: "list", label: "Running and upcoming", href: paths.ppv({ tab: "list", zone: query.zone }) },
    { id: "archive", label: "Archive", href: paths.ppv({ tab: "archive", zone: query.zone }) },
  ];

  return (
    <Page
      title="Pay-per-view"
      actions={
        <>
          <ZonePicker zone={zone} isChosen={chosenZone !== undefined} />
          <PanelButton panel="new-event" variant="primary" disabledReason={barred}>
            <Plus /> New event
          </PanelButton>
        </>
      }
    >
      <UnreadyEvents />
      <Tabs label="Pay-per-view" tabs={tabs} current={query.tab ?? "timeline"} />
      {parsed.error && <BadLink complaint={describeFailure(parsed.error).message} href={paths.ppv()} />}
      {parsed.success &&
        (query.tab ? (
          <ListTab query={query} zone={zone} channels={channels} />
        ) : (
          <TimelineTab query={query} zone={zone} />
        ))}
      {!barred && <NewEventDialog zone={zone} channels={channels} />}
    </Page>
  );
}
