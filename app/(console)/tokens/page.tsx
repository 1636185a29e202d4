import type { ReactNode } from "react";
import { CreateTokenButton } from "@/components/access/create-token-button";
import { TokenTable } from "@/components/access/token-table";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { requireActor } from "@/lib/auth/require-actor";
import { listTokens } from "@/lib/auth/tokens";

export const metadata = { title: "API tokens" };

export default async function TokensPage(): Promise<ReactNode> {
  await requireActor("admin");
  return (
    <Page
      title="API tokens"
      description="For billing systems and scripts. Each has a role, and belongs to no user."
      actions={<CreateTokenButton />}
    >
      <Card flush>
        <TokenTable tokens={await listTokens()} />
      </Card>
    </Page>
  );
}
