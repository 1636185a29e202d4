import { Tv } from "lucide-react";
import type { ReactNode } from "react";
import { placementColumns } from "@/components/channels/placement-columns";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { Pager } from "@/components/ui/pager";
import { Table, type Column } from "@/components/ui/table";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { listOltChannels, type OltChannel } from "@/lib/inventory/list-olt-channels";
import { paths } from "@/lib/paths";
import { NoMatches } from "../no-matches";
import type { TabProps } from "./tab-props";

const SHOW = [
  { value: "premium", label: "Premium" },
  { value: "free", label: "Free" },
  { value: "drift", label: "Drifted" },
] as const;

const COLUMNS: Column<OltChannel>[] = [
  {
    header: "No.",
    numeric: true,
    secondary: true,
    className: "w-0 text-muted",
    cell: ({ number }) => number ?? <Blank />,
  },
  {
    header: "Channel",
    cell: ({ name, address }) =>
      name === null ? (
        <Mono>{address}</Mono>
      ) : (
        <span className="flex flex-wrap items-baseline gap-x-2">
          <Link href={paths.channel(address)} variant="strong" className="wrap-anywhere">
            {name}
          </Link>
          {name !== address && <Mono>{address}</Mono>}
        </span>
      ),
  },
  ...placementColumns<OltChannel>(),
];

export async function ChannelsTab({ olt, query }: TabProps): Promise<ReactNode> {
  const { q, cursor } = query;
  const show = SHOW.find(({ value }) => value === query.show)?.value;
  const { items, total, next } = await listOltChannels({ name: olt.name, q, show, cursor });
  const empty =
    (q ?? show) ? (
      <NoMatches things="channels" />
    ) : (
      <EmptyState icon={Tv} title="No channels">
        The channels that {olt.name} carries appear here once it is synced.
      </EmptyState>
    );
  return (
    <>
      <FilterBar params={["q", "show"]}>
        <SearchFilter label="Search channels" placeholder="Name, number or address" />
        <SelectFilter label="Show" param="show" options={SHOW} anyLabel="All" />
      </FilterBar>
      <Card flush>
        <Table
          label="Channels"
          columns={COLUMNS}
          rows={items}
          rowKey={({ address }) => address}
          empty={empty}
        />
        <Pager total={total} pageSize={DEFAULT_LIMIT} noun="channel" next={next} />
      </Card>
    </>
  );
}
