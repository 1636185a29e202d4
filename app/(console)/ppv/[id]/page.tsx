import { CalendarClock, ShieldCheck } from "lucide-react";
import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { barsOn } from "@/components/ppv/event-bars";
import { EventDialogs } from "@/components/ppv/event-dialogs";
import { ClockNotices, EventNotices } from "@/components/ppv/event-notices";
import { PhaseBadge } from "@/components/ppv/event-status";
import { OltShares } from "@/components/ppv/olt-shares";
import { OrdersSection } from "@/components/ppv/orders-section";
import { TimesCard } from "@/components/ppv/times-card";
import { Link } from "@/components/ui/link";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { orNotFound } from "@/components/ui/page-errors";
import { PanelButton } from "@/components/ui/panel";
import { RelativeTime } from "@/components/ui/relative-time";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { paths } from "@/lib/paths";
import { eventIdIn } from "@/lib/ppv/find-event";
import { getEvent } from "@/lib/ppv/get-event";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

const loadEvent = cache(async (id: string) => getEvent({ id: eventIdIn(id) }));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  await requireActor("viewer");
  return { title: (await orNotFound(loadEvent((await params).id))).title };
}

export default async function EventPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const event = await orNotFound(loadEvent((await params).id));
  const notOperator = needsRole(actor, "operator");
  const barred = barsOn(event, notOperator);

  return (
    <Page
      title={event.title}
      crumbs={[{ label: "Pay-per-view", href: paths.ppv() }]}
      status={<PhaseBadge phase={event.phase} />}
      description={
        <>
          On <Link href={paths.channel(event.channel)}>{event.channelName}</Link> · Created{" "}
          <RelativeTime time={event.createdAt} /> by {event.createdBy}
        </>
      }
      actions={
        <>
          <PanelButton panel="check-event" disabledReason={barred.check}>
            <ShieldCheck /> Check and arm again
          </PanelButton>
          <PanelButton panel="reschedule" disabledReason={barred.reschedule}>
            <CalendarClock /> Reschedule
          </PanelButton>
          <PanelButton panel="cancel-event" disabledReason={barred.sell}>
            Cancel event
          </PanelButton>
        </>
      }
    >
      <EventNotices event={event} />
      <TimesCard event={event} barred={barred.extend} />
      <OltShares event={event} />
      <ClockNotices event={event} />
      <OrdersSection event={event} params={flattenParams(await searchParams)} barred={barred.sell} />
      {!notOperator && <EventDialogs event={event} />}
    </Page>
  );
}
