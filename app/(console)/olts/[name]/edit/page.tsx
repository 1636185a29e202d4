import type { ReactNode } from "react";
import { OltForm } from "@/components/olts/form/olt-form";
import { Page } from "@/components/ui/page";
import { requireActor } from "@/lib/auth/require-actor";
import { paths } from "@/lib/paths";
import { loadOlt } from "../load-olt";

export const metadata = { title: "Edit OLT" };

export default async function EditOltPage({
  params,
}: {
  params: Promise<{ name: string }>;
}): Promise<ReactNode> {
  await requireActor("admin");
  const olt = await loadOlt((await params).name);
  const crumbs = [
    { label: "OLTs", href: paths.olts() },
    { label: olt.name, href: paths.olt(olt.name) },
  ];
  return (
    <Page
      title={`Edit ${olt.name}`}
      crumbs={crumbs}
      description="Saving a new address, credentials or settings starts a sync."
    >
      <OltForm olt={olt} />
    </Page>
  );
}
