import type { ReactNode } from "react";
import { PasswordForm } from "@/components/access/password-form";
import { ROLE_WORDS } from "@/components/access/roles";
import { Tag } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { requireActor } from "@/lib/auth/require-actor";

export const metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const { name, role } = await requireActor("viewer");
  return (
    <Page title="Your account" status={<Tag>{ROLE_WORDS[role].label}</Tag>} description={name}>
      <Card title="Password" description="Changing it signs you out everywhere else." className="max-w-md">
        <PasswordForm email={name} />
      </Card>
    </Page>
  );
}
