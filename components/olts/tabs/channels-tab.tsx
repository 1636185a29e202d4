import { Plus, Tv } from "lucide-react";
import type { ReactNode } from "react";
import { AddChannelDialog } from "@/components/channels/add-channel-dialog";
import { placementColumns } from "@/components/channels/placement-columns";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { needsRole } from "@/components/ui/needs-role";
import { NoMatches } from "@/components/ui/no-matches";
import { Pager } from "@/components/ui/pager";
import { PanelButton } from "@/components/ui/panel";
import { Table, type Column } from "@/components/ui/table";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { listOltChannels, type OltChannel } from "@/lib/inventory/list-olt-channels";
import { paths } from "@/lib/paths";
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

export async function ChannelsTab({ olt, actor, query }: TabProps): Promise<ReactNode> {
  const barred = needsRole(actor, "operator");
  const obstacle = barred ?? (olt.root === null ? `${olt.name} has not been synced yet.` : null);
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
        <div className="order-last ml-auto flex gap-2">
          <ButtonLink href={paths.channelMatrix({ olts: olt.name, show: "gaps" })} disabledReason={obstacle}>
            Place from the catalogue
          </ButtonLink>
          <PanelButton panel="add-channel" subject={olt.name} disabledReason={obstacle}>
            <Plus /> Add channel
          </PanelButton>
        </div>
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
      {!barred && <AddChannelDialog />}
    </>
  );
}
