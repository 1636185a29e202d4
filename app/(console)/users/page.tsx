import type { ReactNode } from "react";
import { AddUserButton } from "@/components/access/add-user-button";
import { UserTable } from "@/components/access/user-table";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { requireActor } from "@/lib/auth/require-actor";
import { listUsers } from "@/lib/auth/users";

export const metadata = { title: "Users" };

export default async function UsersPage(): Promise<ReactNode> {
  const actor = await requireActor("admin");
  return (
    <Page title="Users" description="Who may sign in, and what they may do." actions={<AddUserButton />}>
      <Card flush>
        <UserTable users={await listUsers()} actor={actor} />
      </Card>
    </Page>
  );
}
