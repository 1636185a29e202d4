import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { FollowTraps } from "@/components/shell/live-updates";
import { EmptyState } from "@/components/ui/empty-state";
import type { FlatParams } from "@/components/ui/search-params";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";
import { DENIAL } from "@/lib/events/kinds";
import { paths } from "@/lib/paths";
import { COLUMNS } from "./columns";
import { Feed } from "./feed";

export function CustomerDenials({
  customer: { olt, onu, port },
  params,
  barred,
}: {
  customer: CustomerExplanation;
  params: FlatParams;
  barred: string | undefined;
}): ReactNode {
  return (
    <>
      <FollowTraps />
      <Feed
        home={paths.customer({ olt, onu, port }, { tab: "denials" })}
        title="Denials"
        filter={{ type: DENIAL, olt, onu, port }}
        cursor={params.cursor}
        columns={[COLUMNS.cause, COLUMNS.count, COLUMNS.first, COLUMNS.last]}
        barred={barred}
        empty={
          <EmptyState icon={ShieldCheck} title="No denials">
            Each time {olt} reports turning this customer away, it shows here with its likely cause.
          </EmptyState>
        }
      />
    </>
  );
}
