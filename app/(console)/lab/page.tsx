import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { BenchCard } from "@/components/lab/bench-card";
import { RemoteCard } from "@/components/lab/remote-card";
import { SwitchBoard } from "@/components/lab/switch-board";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Tabs } from "@/components/ui/tabs";
import { requireActor } from "@/lib/auth/require-actor";
import { hasLab, readLab, sendLabCommand } from "@/lib/lab/lab-client";
import { loadRemoteChoices } from "@/lib/lab/remote-choices";
import { parseCustomerInstance } from "@/lib/mib/row-index";
import { paths } from "@/lib/paths";

export const metadata = { title: "Lab" };

export default async function LabPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  if (!hasLab()) notFound();
  const params = flattenParams(await searchParams);
  const { groups, olts } = await readLab();
  const olt = params.olt ? olts.find(({ name }) => name === params.olt) : olts[0];
  if (!olt) notFound();

  const chosen = parseCustomerInstance(params.customer ?? "") ?? undefined;
  const choices = await loadRemoteChoices({ olt: olt.name, q: params.q?.trim(), chosen });
  const { watching = [] } = chosen
    ? await sendLabCommand({ command: "watching", olt: olt.name, customer: chosen })
    : {};
  const barred = needsRole(actor, "operator");
  const tabs = olts.map(({ name }) => ({ id: name, label: name, href: paths.lab({ olt: name }) }));

  return (
    <Page
      title="Lab"
      description="The demo's OLTs, from behind. Watch television as a customer, or make an OLT misbehave: Lineup learns of it only over SNMP."
    >
      <Tabs label="OLTs" tabs={tabs} current={olt.name} />
      <BenchCard key={olt.name} olt={olt} groups={groups} barred={barred} />
      <RemoteCard
        {...choices}
        labOlts={tabs.map(({ id }) => id)}
        q={params.q}
        watching={watching}
        barred={barred}
      />
      <SwitchBoard key={`${olt.name} switches`} olt={olt} groups={groups} barred={barred} />
    </Page>
  );
}
