import { Lock } from "lucide-react";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { roleNamed } from "@/components/access/roles";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Page } from "@/components/ui/page";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { hasRole } from "@/lib/auth/actor";
import { requireActor } from "@/lib/auth/require-actor";
import { paths } from "@/lib/paths";

export const metadata = { title: "No access" };

export default async function NoAccessPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const needed = roleNamed(flattenParams(await searchParams).needs);
  if (hasRole(actor, needed)) redirect(paths.overview());

  return (
    <Page title="No access">
      <EmptyState
        icon={Lock}
        title={`That page needs the ${needed} role`}
        action={<ButtonLink href={paths.overview()}>Go to the overview</ButtonLink>}
      >
        You are signed in as {actor.name}, with the {actor.role} role. An admin can change that under Users.
      </EmptyState>
    </Page>
  );
}
