import { SearchX } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { z } from "zod";
import { BULK_ACTION_NAMES } from "@/components/bulk/bulk-actions";
import { BulkForm } from "@/components/bulk/bulk-form";
import { CustomerFilters } from "@/components/customers/customer-filters";
import { CustomerTable } from "@/components/customers/customer-table";
import type { Choice } from "@/components/customers/goods";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type FlatParams, type SearchParams } from "@/components/ui/search-params";
import { TickBar, Ticks } from "@/components/ui/ticks";
import { requireActor } from "@/lib/auth/require-actor";
import { listBulkChoices, type BulkChoices } from "@/lib/customers/bulk-choices";
import { CUSTOMER_SORTS } from "@/lib/customers/customer-order";
import { customerFilter } from "@/lib/customers/filter";
import { listCustomers } from "@/lib/customers/list-customers";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Bulk change" };

const FRAME = { title: "Bulk change", crumbs: [{ label: "Customers", href: paths.customers() }] };
const DEFAULT_SORT = "name";

const pageQuery = z.object({
  ...customerFilter.shape,
  action: z.enum(BULK_ACTION_NAMES).default("grant"),
  sort: z.enum(CUSTOMER_SORTS).default(DEFAULT_SORT),
  cursor: listFields.cursor,
});

export default async function BulkPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const barred = needsRole(await requireActor("viewer"), "operator");
  const params = flattenParams(await searchParams);
  const found = await orComplaint(async () => {
    const { action, sort, cursor, event, ...rest } = parseInput(pageQuery, params);
    // To order, `event` is what is ordered. Otherwise it finds those who have ordered it.
    const filter = action === "order" || event === undefined ? rest : { ...rest, event };
    return { asked: { action, event }, filter, list: await listCustomers({ filter, sort, cursor }) };
  });
  if ("complaint" in found)
    return (
      <Page {...FRAME}>
        <BadLink {...found} href={paths.bulk()} />
      </Page>
    );

  const { asked, filter, list } = found;
  const choices = await listBulkChoices();
  return (
    <Page {...FRAME} description="Nothing changes until you have seen the preview.">
      <Ticks filter={filter} total={list.total} startWithAll={Object.keys(filter).length > 0}>
        <BulkForm
          asked={asked}
          firstGoods={goodsNamed(params, choices)}
          choices={choices}
          filter={filter}
          barred={barred}
        >
          <CustomerFilters withoutEvent={asked.action === "order"} />
          <Card flush>
            <TickBar noun="customer" />
            <CustomerTable
              ticks
              customers={list.items}
              defaultSort={DEFAULT_SORT}
              empty={<EmptyState icon={SearchX} title="No customer matches" />}
            />
            <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="customer" />
          </Card>
        </BulkForm>
      </Ticks>
    </Page>
  );
}

function goodsNamed(
  { grantChannel, grantPackage }: FlatParams,
  { channels, packages }: BulkChoices,
): Choice[] {
  return [
    ...packages
      .filter(({ name }) => name === grantPackage)
      .map(({ name }): Choice => ({ kind: "package", id: name })),
    ...channels
      .filter(({ address }) => address === grantChannel)
      .map(({ address }): Choice => ({ kind: "channel", id: address })),
  ];
}
