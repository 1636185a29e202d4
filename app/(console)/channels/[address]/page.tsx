import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { ChannelDialogs } from "@/components/channels/channel-dialogs";
import { FleetActions } from "@/components/channels/placement-actions";
import { PlacementTable } from "@/components/channels/placement-table";
import { Tag } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { formatCount, formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { orNotFound } from "@/components/ui/page-errors";
import { PanelButton } from "@/components/ui/panel";
import { Properties, Property } from "@/components/ui/properties";
import { requireActor } from "@/lib/auth/require-actor";
import { getChannel, type ChannelView } from "@/lib/catalog/get-channel";
import { listPackageLinks } from "@/lib/catalog/read-packages";
import { paths } from "@/lib/paths";

interface Props {
  params: Promise<{ address: string }>;
}

const loadChannel = cache((address: string) => orNotFound(getChannel({ address })));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  await requireActor("viewer");
  return { title: (await loadChannel((await params).address)).name };
}

export default async function ChannelPage({ params }: Props): Promise<ReactNode> {
  const barred = needsRole(await requireActor("viewer"), "operator");
  const channel = await loadChannel((await params).address);
  const { address, absentFrom } = channel;
  const packages = await listPackageLinks(channel.packages);
  const siblings = new Map(
    channel.placements.flatMap((on) => on.sharesKeyWith.map((other) => [other.address, other.name])),
  );

  return (
    <Page
      title={channel.name}
      crumbs={[{ label: "Channels", href: paths.channels() }]}
      status={<Tag>{channel.premium ? "Premium" : "Free"}</Tag>}
      actions={<Actions channel={channel} barred={barred} />}
    >
      <Card title="Catalogue">
        <Properties>
          <Property label="Number">{channel.number ?? <Blank />}</Property>
          <Property label="Address">
            <Mono>{address}</Mono>
          </Property>
          <Property label="Who may watch">
            {channel.premium ? (
              <Link href={paths.customers({ channel: address })}>
                {formatCount(channel.holders, "customer")}
              </Link>
            ) : (
              "Everyone on an OLT that carries it"
            )}
          </Property>
          <Property label="Packages">
            {packages.length > 0 ? (
              <Links links={packages.map(({ id, name }) => [paths.package(id), name])} />
            ) : (
              <Blank />
            )}
          </Property>
          {siblings.size > 0 && (
            <Property label="Shares a key with">
              <Links links={[...siblings].map(([other, name]) => [paths.channel(other), name])} />
              <p className="text-xs text-muted">Where they share it, a grant of one opens the others too.</p>
            </Property>
          )}
        </Properties>
      </Card>
      <Card
        title="Where it is carried"
        description={absentFrom.length > 0 && `Not on ${formatList(absentFrom, 8)}.`}
        actions={<FleetActions channel={channel} barred={barred} />}
        flush
      >
        <PlacementTable channel={channel} barred={barred} />
      </Card>
      {!barred && <ChannelDialogs channel={channel} />}
    </Page>
  );
}

function Actions({ channel, barred }: { channel: ChannelView; barred?: string }): ReactNode {
  const { address, name, placements } = channel;
  const nothingToGrant =
    placements.length === 0 ? "No OLT carries it yet." : "It is free, so there is nothing to grant.";
  return (
    <>
      <PanelButton panel="delete" disabledReason={barred ?? channel.cannotDelete}>
        Delete
      </PanelButton>
      <PanelButton panel="edit" disabledReason={barred}>
        {name === address ? "Name or edit" : "Edit"}
      </PanelButton>
      <ButtonLink
        href={paths.bulk({ action: "grant", grantChannel: address })}
        variant="primary"
        disabledReason={
          barred ?? (placements.some(({ holders }) => holders !== null) ? null : nothingToGrant)
        }
      >
        Grant to customers
      </ButtonLink>
    </>
  );
}

function Links({ links }: { links: [href: string, label: string][] }): ReactNode {
  return (
    <span className="flex flex-wrap gap-x-3">
      {links.map(([href, label]) => (
        <Link key={href} href={href}>
          {label}
        </Link>
      ))}
    </span>
  );
}
