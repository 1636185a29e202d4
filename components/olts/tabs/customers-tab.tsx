import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { CustomerFilters } from "@/components/customers/customer-filters";
import { CustomerTable } from "@/components/customers/customer-table";
import { ListActions } from "@/components/customers/list-actions";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { needsRole } from "@/components/ui/needs-role";
import { NoMatches } from "@/components/ui/no-matches";
import { Pager } from "@/components/ui/pager";
import { CUSTOMER_SORTS } from "@/lib/customers/customer-order";
import { customerFilter } from "@/lib/customers/filter";
import { listCustomers } from "@/lib/customers/list-customers";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import type { TabProps } from "./tab-props";

const tabQuery = z.object({
  ...customerFilter.shape,
  sort: z.enum(CUSTOMER_SORTS).optional(),
  cursor: listFields.cursor,
});

export async function CustomersTab({ olt, actor, query }: TabProps): Promise<ReactNode> {
  const { sort, cursor, ...filter } = parseInput(tabQuery, query);
  const { items, total, next } = await listCustomers({ filter: { ...filter, olt: olt.name }, sort, cursor });
  const empty =
    olt.soldCustomers > 0 ? (
      <NoMatches things="customers" />
    ) : (
      <EmptyState icon={Users} title="No customers">
        The first sync of {olt.name} adopts the customers that it has.
      </EmptyState>
    );
  return (
    <>
      <div className="flex flex-wrap items-start justify-between gap-2">
        <div className="grow">
          <CustomerFilters ofOneOlt />
        </div>
        <div className="flex gap-2">
          <ListActions ofOneOlt filter={{ ...filter, olt: olt.name }} barred={needsRole(actor, "operator")} />
        </div>
      </div>
      <Card flush>
        <CustomerTable customers={items} empty={empty} ofOneOlt />
        <Pager total={total} pageSize={DEFAULT_LIMIT} noun="customer" next={next} />
      </Card>
    </>
  );
}
