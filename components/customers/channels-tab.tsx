import { SearchX, Tv } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { Pager } from "@/components/ui/pager";
import { PanelButton } from "@/components/ui/panel";
import { pageNumber, type FlatParams } from "@/components/ui/search-params";
import type { ChannelAccess } from "@/lib/customers/channel-access";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { AccessTable } from "./access-table";

const differs = ({ reasons, observed }: ChannelAccess): boolean => reasons.length > 0 !== observed;

const VIEWS = [
  {
    value: "not-sold",
    label: "Not sold",
    shows: ({ reasons }: ChannelAccess): boolean => reasons.length === 0,
  },
  { value: "free", label: "Free", shows: ({ key }: ChannelAccess): boolean => key === FREE_KEY },
  { value: "all", label: "All channels", shows: (): boolean => true },
];

interface ChannelsTabProps {
  customer: CustomerExplanation;
  params: FlatParams;
  barred: string | undefined;
}

export function ChannelsTab({ customer, params, barred }: ChannelsTabProps): ReactNode {
  const channels = chooseChannels(customer, params);
  const start = (pageNumber(params.page) - 1) * DEFAULT_LIMIT;
  const empty =
    (params.q ?? params.show ?? params.page) ? (
      <EmptyState icon={SearchX} title="No channel matches">
        Only channels that {customer.olt} carries are listed here.
      </EmptyState>
    ) : (
      <EmptyState
        icon={Tv}
        title="No premium channels"
        action={
          <PanelButton panel="grant" disabledReason={barred}>
            Grant a channel or package
          </PanelButton>
        }
      >
        Channels that this customer has bought appear here, beside what {customer.olt} reports. Free channels
        need no grant.
      </EmptyState>
    );

  return (
    <>
      <FilterBar params={["q", "show"]}>
        <SearchFilter label="Search channels" placeholder="Search all channels of this OLT" />
        <SelectFilter
          label="Show"
          param="show"
          anyLabel="Their premium channels"
          options={VIEWS.map(({ value, label }) => ({ value, label }))}
        />
      </FilterBar>
      <Card flush>
        <AccessTable channels={channels.slice(start, start + DEFAULT_LIMIT)} barred={barred} empty={empty} />
        <Pager total={channels.length} pageSize={DEFAULT_LIMIT} noun="channel" />
      </Card>
    </>
  );
}

/** A search covers every channel, since the one asked about is often one that was never sold. */
export function chooseChannels(
  { channels, row }: CustomerExplanation,
  { q = "", show }: FlatParams,
): ChannelAccess[] {
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const isTheirs = (channel: ChannelAccess): boolean =>
    channel.key === FREE_KEY ? row !== null && differs(channel) : channel.verdict !== "not-sold";
  const shows =
    VIEWS.find(({ value }) => value === show)?.shows ?? ((channel) => words.length > 0 || isTheirs(channel));
  return channels
    .filter(shows)
    .filter(({ name, address, number }) =>
      words.every((word) => `${name} ${address}`.toLowerCase().includes(word) || word === String(number)),
    )
    .sort((a, b) => Number(differs(b)) - Number(differs(a)));
}
