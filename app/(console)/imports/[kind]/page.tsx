import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { DownloadMenu } from "@/components/imports/download-menu";
import { ImportFlow } from "@/components/imports/import-flow";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { requireActor } from "@/lib/auth/require-actor";
import { IMPORT_KINDS } from "@/lib/imports/fields";
import { listOltNames } from "@/lib/inventory/list-olts";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Import" };

const LISTS = {
  customers: { label: "Customers", href: paths.customers() },
  channels: { label: "Channels", href: paths.channels() },
};

export default async function ImportPage({
  params,
}: {
  params: Promise<{ kind: string }>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const { kind: segment } = await params;
  const kind = IMPORT_KINDS.find((one) => one === segment) ?? notFound();
  return (
    <Page
      title={`Import ${kind}`}
      crumbs={[LISTS[kind]]}
      description="An import adds and updates. Nothing changes until you have seen what it would do."
      actions={<DownloadMenu label="Template" path={paths.importTemplate(kind)} />}
    >
      <ImportFlow
        key={kind}
        kind={kind}
        olts={kind === "channels" ? await listOltNames() : []}
        barred={needsRole(actor, "operator")}
      />
    </Page>
  );
}
