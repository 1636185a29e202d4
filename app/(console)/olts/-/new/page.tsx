import type { ReactNode } from "react";
import { OltForm } from "@/components/olts/form/olt-form";
import { Page } from "@/components/ui/page";
import { requireActor } from "@/lib/auth/require-actor";
import { paths } from "@/lib/paths";

export const metadata = { title: "Add OLT" };

export default async function NewOltPage(): Promise<ReactNode> {
  await requireActor("admin");
  return (
    <Page
      title="Add OLT"
      crumbs={[{ label: "OLTs", href: paths.olts() }]}
      description="Its first sync takes what it holds as what was sold, and writes nothing. It need not answer yet."
    >
      <OltForm />
    </Page>
  );
}
