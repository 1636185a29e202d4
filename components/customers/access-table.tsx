import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { PanelButton } from "@/components/ui/panel";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { Look } from "@/components/ui/tone";
import type { ChannelAccess, Reason, Verdict } from "@/lib/customers/channel-access";
import { paths } from "@/lib/paths";
import { DRIFT_LOOKS } from "./customer-status";

const VERDICTS: Record<Verdict, Look & { quiet?: boolean }> = {
  watchable: { label: "Can watch", tone: "good", quiet: true },
  "not-sold": { label: "Not sold", tone: "neutral", quiet: true },
  "customer-locked": { label: "Customer locked", tone: "neutral" },
  "channel-locked": { label: "Channel locked", tone: "warn" },
  granting: { label: "Grant pending", tone: "busy" },
  revoking: { label: "Revoke pending", tone: "busy" },
  unread: { label: "Awaiting a read", tone: "neutral" },
  margin: { label: "Open for an event", tone: "good", quiet: true },
  "other-manager": { label: "Not sold here", tone: "neutral" },
  missing: DRIFT_LOOKS.missing,
  extra: DRIFT_LOOKS.extra,
};

interface AccessTableProps {
  channels: ChannelAccess[];
  /** Why nothing can be granted or revoked. */
  barred: string | undefined;
  empty: ReactNode;
}

export function AccessTable({ channels, barred, empty }: AccessTableProps): ReactNode {
  const columns: Column<ChannelAccess>[] = [
    { header: "Channel", cell: (channel) => <ChannelName channel={channel} /> },
    {
      header: "Key",
      numeric: true,
      secondary: true,
      cell: ({ key }) => (key === 0 ? <Blank /> : <Mono>{key}</Mono>),
    },
    { header: "Wanted", cell: ({ reasons }) => <Reasons reasons={reasons} /> },
    { header: "Observed", cell: (channel) => <Observed channel={channel} /> },
    {
      header: "Status",
      cell: ({ verdict }) => {
        const { label, tone, quiet } = VERDICTS[verdict];
        return (
          <Badge tone={tone} quiet={quiet}>
            {label}
          </Badge>
        );
      },
    },
    {
      header: "Action",
      hideHeader: true,
      className: "w-0 text-right *:-my-1",
      cell: (channel) => <RowAction channel={channel} barred={barred} />,
    },
  ];
  return (
    <Table
      label="Channels"
      columns={columns}
      rows={channels}
      rowKey={({ address }) => address}
      empty={empty}
    />
  );
}

function ChannelName({ channel: { name, address, known } }: { channel: ChannelAccess }): ReactNode {
  return (
    <div className="flex flex-wrap items-baseline gap-x-2 wrap-anywhere">
      {known ? (
        <Link href={paths.channel(address)} variant="strong">
          {name}
        </Link>
      ) : (
        <span className="text-muted">Unknown to Lineup</span>
      )}
      {(!known || name !== address) && <Mono className="whitespace-nowrap">{address}</Mono>}
    </div>
  );
}

function Observed({ channel: { observed, otherEntry } }: { channel: ChannelAccess }): ReactNode {
  return (
    <>
      {observed ? (
        <span className="flex items-center gap-1">
          <Check className="size-3.5 text-muted" />
          Open
        </span>
      ) : (
        <span className="text-muted">Closed</span>
      )}
      {otherEntry && (
        <p className="text-xs text-muted">
          Another manager&apos;s timed entry
          {otherEntry.stop && (
            <>
              , ends <RelativeTime time={otherEntry.stop} />
            </>
          )}
        </p>
      )}
    </>
  );
}

function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  if (reasons.length === 0) return <span className="text-muted">No</span>;
  return reasons.map((reason, place) => (
    <p key={place} className="wrap-anywhere">
      {inWords(reason)}
    </p>
  ));
}

function inWords(reason: Reason): ReactNode {
  switch (reason.kind) {
    case "free":
      return "Free channel";
    case "direct":
      return "Direct grant";
    case "kept-key":
      return "Key kept from adoption";
    case "package":
      return `${reason.name} package`;
    case "shared-key":
      return `Shares a key with ${formatList(reason.channels, 1)}`;
    case "order":
      return (
        <>
          Ordered <Link href={paths.ppvEvent(reason.event)}>{reason.title}</Link>, ends{" "}
          <RelativeTime time={reason.closesAt} />
        </>
      );
  }
}

function RowAction({
  channel: { name, address, known, reasons },
  barred,
}: {
  channel: ChannelAccess;
  barred: string | undefined;
}): ReactNode {
  const has = (kind: Reason["kind"]): boolean => reasons.some((reason) => reason.kind === kind);
  if (!known || has("free")) return null;
  const indirect = has("package") || has("shared-key");
  if (!has("direct") && !indirect) {
    return (
      <PanelButton
        panel="grant"
        subject={address}
        size="sm"
        aria-label={`Grant ${name}`}
        disabledReason={barred}
      >
        Grant
      </PanelButton>
    );
  }
  const source = has("package")
    ? "a package. Revoke the package instead"
    : "a shared key. Revoke the channel that it is shared with";
  return (
    <PanelButton
      panel="revoke"
      subject={address}
      size="sm"
      variant="ghost"
      aria-label={`Revoke ${name}`}
      disabledReason={barred ?? (has("direct") ? null : `${name} comes with ${source}.`)}
    >
      Revoke
    </PanelButton>
  );
}
