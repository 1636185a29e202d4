import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { formatCount, formatList, formatNumber } from "@/components/ui/format";
import { Blank, Mono } from "@/components/ui/mono";
import { Notice } from "@/components/ui/notice";
import { Table, type Column } from "@/components/ui/table";
import type { AccountMatch } from "@/lib/customers/match-accounts";

const COLUMNS: Column<AccountMatch["examples"][number]>[] = [
  { header: "Account", className: "wrap-anywhere", cell: ({ account }) => <Mono>{account}</Mono> },
  { header: "Name", className: "font-medium wrap-anywhere", cell: ({ name }) => name ?? <Blank /> },
  { header: "OLT", className: "text-muted", cell: ({ olt }) => olt },
  { header: "ONU/port", cell: ({ onu, port }) => <Mono>{`${onu}/${port}`}</Mono> },
];

export function AccountResults({ match, source }: { match: AccountMatch; source: string }): ReactNode {
  const { accounts, customers, examples, unmatched, shared } = match;
  const more = customers.length - examples.length;
  return (
    <>
      {unmatched.length > 0 && (
        <Notice tone="warn" title={`${formatCount(unmatched.length, "account")} matched nobody`}>
          <textarea
            readOnly
            aria-label="Accounts that matched nobody"
            rows={Math.min(unmatched.length, 5)}
            value={unmatched.join("\n")}
            className="mt-1 block w-full resize-none font-mono text-xs/5"
          />
        </Notice>
      )}
      {shared.length > 0 && (
        <Notice
          title={`${formatCount(shared.length, "account has", "accounts have")} several ports, and all are chosen`}
        >
          {formatList(shared, 5)}
        </Notice>
      )}
      {customers.length > 0 && (
        <Card
          title={`${formatCount(customers.length, "customer")} found`}
          description={`For ${formatCount(accounts, "account")} in ${source}`}
          flush
        >
          <Table
            label="Customers found"
            columns={COLUMNS}
            rows={examples}
            rowKey={({ olt, onu, port }) => `${olt} ${onu}/${port}`}
          />
          {more > 0 && (
            <p className="border-t px-4 py-2.5 text-xs text-muted">And {formatNumber(more)} more.</p>
          )}
        </Card>
      )}
    </>
  );
}
