import { Pencil, Plus } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { ChannelsTab, chooseChannels } from "@/components/customers/channels-tab";
import { LimitsCard, LineCard, PackagesCard, TimedEntriesCard } from "@/components/customers/customer-cards";
import { CustomerDialogs } from "@/components/customers/customer-dialogs";
import { customerLabel } from "@/components/customers/customer-label";
import { CustomerMenu } from "@/components/customers/customer-menu";
import { CustomerNotices } from "@/components/customers/customer-notices";
import { CustomerStatus } from "@/components/customers/customer-status";
import { goodsFor } from "@/components/customers/goods";
import { HistoryTab } from "@/components/customers/history-tab";
import { KeysTab } from "@/components/customers/keys-tab";
import { ManageDialogs } from "@/components/customers/manage-dialogs";
import { CustomerDenials } from "@/components/events/customer-denials";
import { CustomerOrders } from "@/components/ppv/customer-orders";
import { Mono } from "@/components/ui/mono";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { orNotFound } from "@/components/ui/page-errors";
import { PanelButton } from "@/components/ui/panel";
import { RelativeTime } from "@/components/ui/relative-time";
import { decodeSegment, flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Tabs } from "@/components/ui/tabs";
import { requireActor } from "@/lib/auth/require-actor";
import { listTargets } from "@/lib/changes/list-targets";
import { explainCustomer, type CustomerExplanation } from "@/lib/customers/explain-customer";
import { listOltChoices } from "@/lib/customers/olt-choices";
import { parseCustomerInstance } from "@/lib/mib/row-index";
import { paths } from "@/lib/paths";

interface Props {
  params: Promise<{ olt: string; onu: string; port: string }>;
  searchParams: Promise<SearchParams>;
}

const explainOnce = cache((olt: string, instance: string) => {
  const index = parseCustomerInstance(instance) ?? notFound();
  return orNotFound(explainCustomer({ olt, ...index }));
});

async function loadCustomer(params: Props["params"]): Promise<CustomerExplanation> {
  const { olt, onu, port } = await params;
  return explainOnce(decodeSegment(olt), `${onu}.${port}`);
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  await requireActor("viewer");
  return { title: customerLabel(await loadCustomer(params)) };
}

export default async function CustomerPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const customer = await loadCustomer(params);
  const query = flattenParams(await searchParams);
  const { id, olt, onu, port, name, account, maxKbps, maxStreams, adminState } = customer;
  const history = id === null ? null : await listTargets({ customerId: id, limit: 1, withoutRoutine: true });
  const olts = await listOltChoices();
  const features = olts.find((choice) => choice.name === olt)?.features;
  const notOperator = needsRole(actor, "operator");
  const barred =
    notOperator ?? (customer.known ? undefined : "Lineup does not know this customer. Adopt the row first.");

  const tab =
    query.tab === "keys" || query.tab === "denials" || query.tab === "history" ? query.tab : "channels";
  const tabs = [
    {
      id: "channels",
      label: "Channels",
      href: paths.customer(customer),
      count: chooseChannels(customer, {}).length,
    },
    { id: "keys", label: "Key map", href: paths.customer(customer, { tab: "keys" }) },
    { id: "denials", label: "Denials", href: paths.customer(customer, { tab: "denials" }) },
    {
      id: "history",
      label: "History",
      href: paths.customer(customer, { tab: "history" }),
      count: history?.total,
    },
  ];

  return (
    <Page
      title={customerLabel(customer)}
      crumbs={[{ label: "Customers", href: paths.customers() }]}
      status={<CustomerStatus customer={customer} />}
      description={<Byline customer={customer} />}
      actions={
        <>
          <PanelButton panel="grant" variant="primary" disabledReason={barred}>
            <Plus /> Grant
          </PanelButton>
          <PanelButton panel="edit" disabledReason={barred}>
            <Pencil /> Edit
          </PanelButton>
          <CustomerMenu olt={olt} adminState={adminState} features={features} barred={barred} />
        </>
      }
    >
      <CustomerNotices customer={customer} latest={history?.items[0]} barred={notOperator} />
      <div className="grid items-start gap-6 xl:grid-cols-[minmax(0,1fr)_19rem]">
        <div className="flex min-w-0 flex-col gap-4">
          <Tabs label="Customer" tabs={tabs} current={tab} />
          {tab === "channels" && <ChannelsTab customer={customer} params={query} barred={barred} />}
          {tab === "keys" && <KeysTab customer={customer} />}
          {tab === "denials" && <CustomerDenials customer={customer} params={query} barred={barred} />}
          {tab === "history" && <HistoryTab customer={customer} params={query} />}
        </div>
        <div className="grid gap-4 max-xl:grid-cols-2">
          <PackagesCard customer={customer} barred={barred} />
          <CustomerOrders customer={customer} barred={barred} />
          <TimedEntriesCard customer={customer} />
          <LimitsCard customer={customer} />
          <LineCard customer={customer} />
        </div>
      </div>
      {!barred && <CustomerDialogs place={{ olt, onu, port }} goods={goodsFor(customer)} />}
      {!notOperator && (
        <ManageDialogs
          place={{ olt, onu, port }}
          details={{ name, account, maxKbps, maxStreams }}
          olts={olts}
        />
      )}
    </Page>
  );
}

function Byline({ customer: { account, olt, observedAt } }: { customer: CustomerExplanation }): ReactNode {
  return (
    <>
      {account && (
        <>
          Account <Mono className="text-ink">{account}</Mono> ·{" "}
        </>
      )}
      {observedAt ? (
        <>
          Observed <RelativeTime time={observedAt} /> on {olt}
        </>
      ) : (
        `Not yet observed on ${olt}`
      )}
    </>
  );
}
