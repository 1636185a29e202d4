import { Plus, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { ExportMenu } from "@/components/imports/export-menu";
import { ButtonLink } from "@/components/ui/button";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { PanelButton } from "@/components/ui/panel";
import { Tabs } from "@/components/ui/tabs";
import type { Actor } from "@/lib/auth/actor";
import { paths, type Query } from "@/lib/paths";
import { AddChannelDialog } from "./add-channel-dialog";

interface CatalogPageProps {
  actor: Actor;
  view: "list" | "matrix";
  query: Query;
  children: ReactNode;
}

/** The frame of both views of the catalogue. */
export function CatalogPage({ actor, view, query, children }: CatalogPageProps): ReactNode {
  const barred = needsRole(actor, "operator");
  const shared = { q: query.q, kind: query.kind, package: query.package };
  const tabs = [
    { id: "list", label: "Catalogue", href: paths.channels(shared) },
    { id: "matrix", label: "Matrix", href: paths.channelMatrix(shared) },
  ];
  const actions = (
    <>
      <ButtonLink href={paths.imports("channels")} disabledReason={barred}>
        <Upload /> Import
      </ButtonLink>
      <ExportMenu kind="channels" query={{ ...shared, olt: query.olt }} />
      <PanelButton panel="add-channel" variant="primary" disabledReason={barred}>
        <Plus /> Add channel
      </PanelButton>
    </>
  );
  return (
    <Page title="Channels" description="One catalogue for the whole fleet." actions={actions}>
      <Tabs label="Views" tabs={tabs} current={view} />
      {children}
      {!barred && <AddChannelDialog />}
    </Page>
  );
}
