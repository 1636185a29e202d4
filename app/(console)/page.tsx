import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChangeTable } from "@/components/changes/change-table";
import { NoChanges } from "@/components/changes/no-changes";
import { HeldNotice, loadHeld } from "@/components/customers/held-notices";
import { DeniedNow, loadDenied } from "@/components/events/denied-now";
import { LostNotices } from "@/components/olts/lost-notices";
import { Attention } from "@/components/overview/attention";
import { Fleet } from "@/components/overview/fleet";
import { FleetStats, FleetVerdict } from "@/components/overview/fleet-verdict";
import { Welcome } from "@/components/overview/welcome";
import { loadUnready, UnreadyEvents } from "@/components/ppv/unready-events";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { requireActor } from "@/lib/auth/require-actor";
import { listChanges } from "@/lib/changes/list-changes";
import { countDrift, listDrift } from "@/lib/entitlements/list-drift";
import { listAllOlts } from "@/lib/inventory/list-olts";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Overview" };

const ROWS_SHOWN = 6;

export default async function OverviewPage(): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const [olts, counts, drift, changes, denied, unready, held] = await Promise.all([
    listAllOlts(),
    countDrift({}),
    listDrift({ limit: ROWS_SHOWN }),
    listChanges({ by: "people", limit: ROWS_SHOWN }),
    loadDenied(),
    loadUnready(),
    loadHeld(undefined),
  ]);
  if (olts.length === 0) return <Welcome actor={actor} />;
  const running = unready.filter(({ phase }) => phase === "running");
  const alerts = {
    denied: denied.total,
    unarmed: running.reduce((sum, { orders }) => sum + orders.failed + orders.pending, 0),
    held: held.reduce((sum, { count }) => sum + count, 0),
  };

  return (
    <Page title="Overview">
      <FleetVerdict olts={olts} drift={counts} alerts={alerts} />
      <LostNotices olts={olts} barred={needsRole(actor, "operator")} />
      <HeldNotice />
      <UnreadyEvents />
      <DeniedNow />
      <FleetStats olts={olts} drift={counts} />
      <div className="grid gap-5 xl:grid-cols-[minmax(0,6fr)_minmax(0,5fr)]">
        <Attention olts={olts} drift={drift} warned={denied.total + unready.length + held.length > 0} />
        <Fleet olts={olts} />
      </div>
      <Card
        title="Recent activity"
        flush
        actions={
          <ButtonLink href={paths.activity()} variant="ghost" size="sm">
            All activity
          </ButtonLink>
        }
      >
        <ChangeTable changes={changes.items} empty={<NoChanges />} />
      </Card>
    </Page>
  );
}
