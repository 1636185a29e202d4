import type { ReactNode } from "react";
import { Badge, Tag } from "@/components/ui/badge";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { Actor } from "@/lib/auth/actor";
import type { UserView } from "@/lib/auth/users";
import { ROLE_WORDS } from "./roles";
import { UserActions } from "./user-actions";

export function UserTable({ users, actor }: { users: UserView[]; actor: Actor }): ReactNode {
  const admins = users.filter(({ role, disabled }) => role === "admin" && !disabled);
  const lastAdmin = admins.length === 1 ? admins[0] : undefined;

  const columns: Column<UserView>[] = [
    {
      header: "E-mail",
      cell: ({ id, email }) => (
        <span className="flex items-center gap-2 font-medium wrap-anywhere">
          {email} {id === actor.id && <Tag>You</Tag>}
        </span>
      ),
    },
    { header: "Role", cell: ({ role }) => ROLE_WORDS[role].label },
    {
      header: "Status",
      cell: ({ disabled }) =>
        disabled ? (
          <Badge>Disabled</Badge>
        ) : (
          <Badge tone="good" quiet>
            Active
          </Badge>
        ),
    },
    {
      header: "Last sign-in",
      className: "text-muted",
      cell: ({ lastSignInAt }) => (lastSignInAt ? <RelativeTime time={lastSignInAt} /> : "Never"),
    },
    {
      header: "Added",
      secondary: true,
      className: "text-muted",
      cell: ({ createdAt }) => <RelativeTime time={createdAt} />,
    },
    {
      header: "Actions",
      hideHeader: true,
      className: "w-0",
      cell: (user) => (
        <UserActions user={user} isSelf={user.id === actor.id} isLastAdmin={user === lastAdmin} />
      ),
    },
  ];
  return <Table label="Users" columns={columns} rows={users} rowKey={({ id }) => id} />;
}
