import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AuthCard } from "@/components/access/auth-card";
import { SignInForm } from "@/components/access/sign-in-form";
import { Notice } from "@/components/ui/notice";
import type { SearchParams } from "@/components/ui/search-params";
import { currentActor } from "@/lib/auth/require-actor";
import { returnPath } from "@/lib/auth/return-path";
import { anyUserExists } from "@/lib/auth/users";

export const metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const next = returnPath((await searchParams).next);
  if (await currentActor()) redirect(next);

  return (
    <AuthCard title="Sign in">
      {!(await anyUserExists()) && (
        <Notice title="Lineup has no users yet">
          Open the set-up link that <code className="font-mono text-xs">lineup serve</code> printed when it
          started.
        </Notice>
      )}
      <SignInForm next={next} />
    </AuthCard>
  );
}
