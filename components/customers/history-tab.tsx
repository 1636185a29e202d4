import { History } from "lucide-react";
import type { ReactNode } from "react";
import { HistoryTable } from "@/components/changes/target-table";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SelectFilter } from "@/components/ui/filters";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import type { FlatParams } from "@/components/ui/search-params";
import { listTargets } from "@/lib/changes/list-targets";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { paths } from "@/lib/paths";

export async function HistoryTab({
  customer,
  params: { cursor, show },
}: {
  customer: CustomerExplanation;
  params: FlatParams;
}): Promise<ReactNode> {
  const customerId = customer.id;
  const history =
    customerId === null
      ? { items: [], total: 0, next: null }
      : await orComplaint(() => listTargets({ customerId, cursor, withoutRoutine: show !== "all" }));
  if ("complaint" in history)
    return <BadLink {...history} href={paths.customer(customer, { tab: "history" })} />;

  const empty = (
    <EmptyState icon={History} title="No changes yet">
      Each grant, revoke and repair that names this customer appears here, with its author and its result.
    </EmptyState>
  );
  return (
    <>
      <FilterBar>
        <SelectFilter
          label="Show"
          param="show"
          anyLabel="Without Lineup's routine checks"
          options={[{ value: "all", label: "With Lineup's routine checks" }]}
        />
      </FilterBar>
      <Card flush>
        <HistoryTable targets={history.items} empty={empty} />
        <Pager total={history.total} next={history.next} pageSize={DEFAULT_LIMIT} noun="change" />
      </Card>
    </>
  );
}
