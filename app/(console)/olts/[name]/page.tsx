import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HeldNotice } from "@/components/customers/held-notices";
import { TrapsTab } from "@/components/events/traps-tab";
import { ConditionBadge } from "@/components/olts/condition-badge";
import { LostNotices } from "@/components/olts/lost-notices";
import { OltActions } from "@/components/olts/olt-actions";
import { OltNotices } from "@/components/olts/olt-notices";
import { ChannelsTab } from "@/components/olts/tabs/channels-tab";
import { ConnectionTab } from "@/components/olts/tabs/connection-tab";
import { CustomersTab } from "@/components/olts/tabs/customers-tab";
import { InterfacesTab } from "@/components/olts/tabs/interfaces-tab";
import { SummaryTab } from "@/components/olts/tabs/summary-tab";
import type { TabProps } from "@/components/olts/tabs/tab-props";
import { TimedTab } from "@/components/olts/tabs/timed-tab";
import { SystemTab } from "@/components/system/system-tab";
import { BadLink } from "@/components/ui/bad-link";
import { Mono } from "@/components/ui/mono";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { RelativeTime } from "@/components/ui/relative-time";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Tabs } from "@/components/ui/tabs";
import { requireActor } from "@/lib/auth/require-actor";
import { formatAddress } from "@/lib/inventory/olt-address";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";
import { loadOlt } from "./load-olt";

interface Props {
  params: Promise<{ name: string }>;
  searchParams: Promise<SearchParams>;
}

interface OltTab {
  id: string;
  label: string;
  count?: number;
  render: (props: TabProps) => ReactNode | Promise<ReactNode>;
}

const SUMMARY: OltTab = { id: "summary", label: "Summary", render: SummaryTab };

function tabsOf({ counts, soldCustomers, cachedAt, root, isam }: OltView): OltTab[] {
  const lacksMib = cachedAt !== null && root === null && soldCustomers === 0;
  const ofTheMib: OltTab[] = [
    { id: "channels", label: "Channels", count: counts.channels, render: ChannelsTab },
    { id: "customers", label: "Customers", count: soldCustomers, render: CustomersTab },
    { id: "timed", label: "Timed entries", count: counts.timedEntries, render: TimedTab },
  ];
  return [
    SUMMARY,
    ...(lacksMib ? [] : ofTheMib),
    { id: "interfaces", label: "Interfaces", count: counts.interfaces, render: InterfacesTab },
    ...(isam ? [{ id: "system", label: "System", render: SystemTab }] : []),
    { id: "traps", label: "Traps", render: TrapsTab },
    { id: "connection", label: "Connection", render: ConnectionTab },
  ];
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  await requireActor("viewer");
  return { title: (await loadOlt((await params).name)).name };
}

export default async function OltPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const olt = await loadOlt((await params).name);
  const query = flattenParams(await searchParams);
  const tabs = tabsOf(olt);
  const open = tabs.find(({ id }) => id === query.tab) ?? SUMMARY;
  // Called, not rendered, so that a mistyped filter in the URL can be caught here.
  const panel = await orComplaint(async () => ({ content: await open.render({ olt, actor, query }) }));

  return (
    <Page
      title={olt.name}
      crumbs={[{ label: "OLTs", href: paths.olts() }]}
      status={<ConditionBadge condition={olt.condition} />}
      description={
        <>
          <Mono>{formatAddress(olt)}</Mono>
          {olt.system?.location && ` · ${olt.system.location}`}
          {olt.cachedAt && (
            <>
              {" "}
              · synced <RelativeTime time={olt.cachedAt} />
            </>
          )}
        </>
      }
      actions={<OltActions olt={olt} role={actor.role} />}
    >
      <LostNotices olts={[olt]} barred={needsRole(actor, "operator")} />
      <OltNotices olt={olt} actor={actor} />
      <HeldNotice olt={olt} />
      <Tabs
        label="OLT"
        current={open.id}
        tabs={tabs.map(({ id, label, count }) => ({
          id,
          label,
          count,
          href: paths.olt(olt.name, { tab: id === SUMMARY.id ? null : id }),
        }))}
      />
      {"complaint" in panel ? (
        <BadLink {...panel} href={paths.olt(olt.name, { tab: open.id })} />
      ) : (
        panel.content
      )}
    </Page>
  );
}
