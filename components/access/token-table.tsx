import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Mono } from "@/components/ui/mono";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { TokenView } from "@/lib/auth/tokens";
import { RevokeTokenButton } from "./revoke-token-button";
import { ROLE_WORDS } from "./roles";

const STATUS_BADGES: Record<TokenView["status"], ReactNode> = {
  active: (
    <Badge tone="good" quiet>
      Active
    </Badge>
  ),
  expired: <Badge tone="warn">Expired</Badge>,
  revoked: <Badge>Revoked</Badge>,
};

const timeOrNever = (time: Date | null): ReactNode => (time ? <RelativeTime time={time} /> : "Never");

const COLUMNS: Column<TokenView>[] = [
  { header: "Name", className: "font-medium wrap-anywhere", cell: ({ name }) => name },
  { header: "Token", secondary: true, cell: ({ prefix }) => <Mono>{prefix}…</Mono> },
  { header: "Role", cell: ({ role }) => ROLE_WORDS[role].label },
  { header: "Status", cell: ({ status }) => STATUS_BADGES[status] },
  { header: "Last used", className: "text-muted", cell: ({ lastUsedAt }) => timeOrNever(lastUsedAt) },
  { header: "Expires", className: "text-muted", cell: ({ expiresAt }) => timeOrNever(expiresAt) },
  {
    header: "Created by",
    secondary: true,
    className: "text-muted wrap-anywhere",
    cell: ({ createdBy }) => createdBy,
  },
  {
    header: "Actions",
    hideHeader: true,
    className: "w-0",
    cell: (token) => <RevokeTokenButton token={token} />,
  },
];

export function TokenTable({ tokens }: { tokens: TokenView[] }): ReactNode {
  const empty = (
    <EmptyState icon={KeyRound} title="No tokens yet">
      Create one for each system that calls the API, so that the audit log can tell them apart.
    </EmptyState>
  );
  return <Table label="API tokens" columns={COLUMNS} rows={tokens} rowKey={({ id }) => id} empty={empty} />;
}
