import { Tv } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { z } from "zod";
import { ChannelTable } from "@/components/channels/channel-table";
import { PackageDialogs } from "@/components/packages/package-dialogs";
import { BadLink } from "@/components/ui/bad-link";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { needsRole } from "@/components/ui/needs-role";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { orComplaint, orNotFound } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { PanelButton } from "@/components/ui/panel";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { countConvertible } from "@/lib/catalog/count-convertible";
import { channelFilter, listChannels } from "@/lib/catalog/list-channels";
import { getPackage } from "@/lib/catalog/read-packages";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

const pageQuery = z.object({ sort: channelFilter.shape.sort, cursor: listFields.cursor });

const loadPackage = cache((id: string) =>
  /^\d{1,9}$/.test(id) ? orNotFound(getPackage({ id: Number(id) })) : notFound(),
);

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  await requireActor("viewer");
  return { title: (await loadPackage((await params).id)).name };
}

export default async function PackagePage({ params, searchParams }: Props): Promise<ReactNode> {
  const barred = needsRole(await requireActor("viewer"), "operator");
  const view = await loadPackage((await params).id);
  const { id, name, subscribers } = view;
  const query = flattenParams(await searchParams);
  const [list, convertible] = await Promise.all([
    orComplaint(() => listChannels({ ...parseInput(pageQuery, query), package: name })),
    countConvertible(view),
  ]);

  const actions = (
    <>
      <PanelButton panel="delete" disabledReason={barred}>
        Delete
      </PanelButton>
      <PanelButton panel="edit" disabledReason={barred}>
        Edit
      </PanelButton>
      <ButtonLink
        href={paths.bulk({ action: "grant", grantPackage: name })}
        variant="primary"
        disabledReason={barred}
      >
        Grant to customers
      </ButtonLink>
    </>
  );
  const empty = (
    <EmptyState icon={Tv} title="No channels in this package">
      Edit it to add some.
    </EmptyState>
  );
  return (
    <Page
      title={name}
      crumbs={[{ label: "Packages", href: paths.packages() }]}
      description={
        <>
          {formatCount(view.channels.length, "channel")}, held by{" "}
          <Link href={paths.customers({ package: name })}>{formatCount(subscribers, "subscriber")}</Link>.
        </>
      }
      actions={actions}
    >
      {convertible > 0 && (
        <Notice
          title={`${formatCount(convertible, "customer holds", "customers hold")} these channels one by one`}
          action={
            <PanelButton panel="convert" size="sm" disabledReason={barred}>
              Turn into the package
            </PanelButton>
          }
        >
          They have a direct grant of every premium channel in it that their OLT carries.
        </Notice>
      )}
      {"complaint" in list ? (
        <BadLink {...list} href={paths.package(id)} />
      ) : (
        <Card
          title="Channels"
          actions={
            <ButtonLink href={paths.channelMatrix({ package: name })} variant="ghost" size="sm">
              Which OLT carries what
            </ButtonLink>
          }
          flush
        >
          <ChannelTable channels={list.items} empty={empty} />
          <Pager total={list.total} pageSize={DEFAULT_LIMIT} noun="channel" next={list.next} />
        </Card>
      )}
      {!barred && <PackageDialogs view={view} />}
    </Page>
  );
}
