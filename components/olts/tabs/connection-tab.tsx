import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount, formatNumber } from "@/components/ui/format";
import { Blank, Mono } from "@/components/ui/mono";
import { needsRole } from "@/components/ui/needs-role";
import { Properties, Property } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { CredentialsView } from "@/lib/inventory/credentials-view";
import { getOltConnection } from "@/lib/inventory/get-olt-connection";
import type { RecentRequest } from "@/lib/snmp/traffic";
import { ForgetTuningButton } from "../forget-tuning-button";
import { PROTOCOL_NAMES } from "../words";
import type { TabProps } from "./tab-props";

const COLUMNS: Column<RecentRequest & { place: number }>[] = [
  { header: "Sent", className: "text-muted", cell: ({ at }) => <RelativeTime time={at} /> },
  { header: "Request", cell: ({ operation }) => <Mono>{operation.toUpperCase()}</Mono> },
  { header: "For", className: "wrap-anywhere", cell: ({ what }) => what },
  { header: "Objects", numeric: true, cell: ({ size }) => formatNumber(size) },
  { header: "Time", numeric: true, cell: ({ ms }) => `${ms.toFixed(1)} ms` },
  {
    header: "Outcome",
    cell: ({ outcome }) =>
      outcome === "ok" ? (
        <Badge tone="good" quiet>
          Answered
        </Badge>
      ) : (
        <Badge tone="warn">{outcome === "timeout" ? "Timed out" : outcome}</Badge>
      ),
  },
];

export async function ConnectionTab({ olt, actor }: TabProps): Promise<ReactNode> {
  const { traffic, adaptations } = await getOltConnection({ name: olt.name });
  const { timeoutMs, retries, maxOutstanding, maxRequestsPerSecond } = olt.settings;
  const nothingToForget = adaptations.length === 0 ? "Nothing has been adapted." : undefined;

  return (
    <>
      <div className="grid gap-5 lg:grid-cols-2">
        <Card title="Traffic">
          <Properties>
            <Property label="Round trip">
              {traffic.roundTripMs === null ? <Blank label="Not measured" /> : `${traffic.roundTripMs} ms`}
            </Property>
            <Property label="Timeouts">
              {formatNumber(traffic.timeouts)} of {formatCount(traffic.requests, "request")}
            </Property>
            <Property label="Protocol">
              {olt.snmp ? describeCredentials(olt.snmp) : <Blank label="Unreadable" />}
            </Property>
            <Property label="Waits">
              {formatNumber(timeoutMs)} ms, {formatCount(retries, "retry", "retries")}
            </Property>
            <Property label="Load">
              At most {formatCount(maxOutstanding, "request")} at once
              {maxRequestsPerSecond > 0 && `, and ${formatNumber(maxRequestsPerSecond)} a second`}
            </Property>
          </Properties>
        </Card>
        <Card
          title="Adapted"
          actions={
            <ForgetTuningButton
              name={olt.name}
              disabledReason={needsRole(actor, "admin") ?? nothingToForget}
            />
          }
        >
          {adaptations.length > 0 ? (
            <ul className="flex list-disc flex-col gap-1.5 pl-4 marker:text-faint">
              {adaptations.map((sentence) => (
                <li key={sentence}>{sentence}</li>
              ))}
            </ul>
          ) : (
            <p className="text-muted">
              Nothing so far. When an OLT drops or refuses large requests, Lineup finds a size that works and
              lists it here.
            </p>
          )}
        </Card>
      </div>
      <Card title="Recent requests" description="Credentials and values are never recorded." flush>
        <Table
          label="Recent requests"
          columns={COLUMNS}
          rows={traffic.recent.map((request, place) => ({ ...request, place }))}
          rowKey={({ place }) => place}
          empty={<EmptyState title="No requests yet">They appear here after a sync or a write.</EmptyState>}
        />
      </Card>
    </>
  );
}

function describeCredentials({
  version,
  user,
  authProtocol,
  privProtocol,
  context,
  stored,
}: CredentialsView): string {
  if (version !== "3") {
    return `SNMPv${version}, ${stored.includes("writeCommunity") ? "a read and a write community" : "one community"}`;
  }
  return [
    `SNMPv3 as ${user ?? ""}`,
    authProtocol ? PROTOCOL_NAMES[authProtocol] : "no authentication",
    privProtocol ? PROTOCOL_NAMES[privProtocol] : "no privacy",
    ...(context ? [`context ${context}`] : []),
  ].join(", ");
}
