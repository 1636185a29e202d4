import type { ReactNode } from "react";
import { AuthCard } from "@/components/access/auth-card";
import { SetupForm } from "@/components/access/setup-form";
import { ButtonLink } from "@/components/ui/button";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { setupRefusal } from "@/lib/auth/setup-link";
import { paths } from "@/lib/paths";

export const metadata = { title: "Set up" };

export default async function SetupPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const { code = "" } = flattenParams(await searchParams);
  const refusal = await setupRefusal(code);

  if (refusal) {
    return (
      <AuthCard title="This link does not work" description={refusal}>
        <ButtonLink href={paths.signIn()}>Go to sign-in</ButtonLink>
      </AuthCard>
    );
  }
  return (
    <AuthCard
      title="Create the first admin"
      description="You can add OLTs and other users next. This link works once."
    >
      <SetupForm code={code} />
    </AuthCard>
  );
}
