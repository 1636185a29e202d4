import type { ReactNode } from "react";
import { describeLinkState } from "@/components/olts/words";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { formatCount, formatKbps, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { PanelButton } from "@/components/ui/panel";
import { Properties, Property } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";
import { paths } from "@/lib/paths";
import { STATE_LABELS } from "./customer-status";
import { strayKeys } from "./keys-tab";

interface Props {
  customer: CustomerExplanation;
}

export function PackagesCard({ customer, barred }: Props & { barred: string | undefined }): ReactNode {
  if (customer.offers.length === 0) return null;
  const held = customer.offers.filter((offer) => offer.held);
  return (
    <Card title="Packages" flush>
      {held.length === 0 && <p className="px-4 py-3 text-muted">None. Grant one to open all its channels.</p>}
      <ul className="divide-y">
        {held.map(({ name, channels }) => (
          <li key={name} className="flex items-center gap-2 py-1.5 pr-2 pl-4">
            <span className="min-w-0 flex-1 wrap-anywhere">
              <span className="font-medium">{name}</span>{" "}
              <span className="ml-1 text-xs whitespace-nowrap text-muted">
                {formatCount(channels, "channel")}
              </span>
            </span>
            <PanelButton
              panel="revoke-package"
              subject={name}
              size="sm"
              variant="ghost"
              aria-label={`Revoke package ${name}`}
              disabledReason={barred}
            >
              Revoke
            </PanelButton>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function LimitsCard({ customer }: Props): ReactNode {
  const { row, adminState, maxKbps, maxStreams } = customer;
  // The OLT itself locks a row that has drained, which is no difference.
  const observedState =
    adminState === "shuttingDown" && row?.adminState === "locked" ? adminState : row?.adminState;
  return (
    <Card title="State and limits">
      <Properties>
        <Setting
          label="State"
          wanted={adminState}
          observed={observedState}
          format={(state) => STATE_LABELS[state]}
        />
        <Setting label="Bandwidth" wanted={maxKbps} observed={row?.maxKbps} format={formatKbps} />
        <Setting
          label="Streams"
          wanted={maxStreams}
          observed={row?.maxStreams}
          format={(streams) => (streams === 0 ? "No limit" : formatNumber(streams))}
        />
      </Properties>
    </Card>
  );
}

interface SettingProps<Value> {
  label: string;
  wanted: Value | null;
  observed: Value | null | undefined;
  format: (value: Value) => string;
}

function Setting<Value>({ label, wanted, observed = null, format }: SettingProps<Value>): ReactNode {
  const value = wanted ?? observed;
  return (
    <Property label={label}>
      {value === null ? <span className="text-muted">Not on this OLT</span> : format(value)}{" "}
      {observed !== null && observed !== value && <Badge tone="warn">OLT has {format(observed)}</Badge>}
    </Property>
  );
}

export function LineCard({ customer }: Props): ReactNode {
  const { olt, onu, port, line } = customer;
  const strays = strayKeys(customer).length;
  return (
    <Card title="Line">
      <Properties>
        <Property label="OLT">
          <Link href={paths.olt(olt)}>{olt}</Link>
        </Property>
        <Property label="ONU">{onu === 0 ? "Integrated" : <Mono>{onu}</Mono>}</Property>
        <Property label="Port">
          <Mono>{port}</Mono>
        </Property>
        <Property label="Interface">{line?.name ?? <Blank />}</Property>
        {line?.alias && <Property label="Alias">{line.alias}</Property>}
        {line?.state && (
          <Property label="Link">
            <Badge tone={line.state === "up" ? "good" : "warn"} quiet={line.state === "up"}>
              {describeLinkState(line.state)}
            </Badge>
          </Property>
        )}
        {line?.lineRate ? <Property label="Line rate">{formatKbps(line.lineRate / 1000)}</Property> : null}
        {strays > 0 && (
          <Property label="Other bits">
            <Link href={paths.customer(customer, { tab: "keys" })}>
              {formatNumber(strays)} with no channel
            </Link>
          </Property>
        )}
      </Properties>
    </Card>
  );
}

export function TimedEntriesCard({ customer: { timedEntries } }: Props): ReactNode {
  if (timedEntries.length === 0) return null;
  return (
    <Card title="Other managers' timed entries" flush>
      <ul className="divide-y">
        {timedEntries.map(({ entryId, channel, start, stop, running }) => (
          <li key={entryId} className="px-4 py-2">
            <p className="flex items-center justify-between gap-2 font-medium wrap-anywhere">
              {channel ?? `Entry ${entryId}`}
              {running && <Badge tone="good">Running</Badge>}
            </p>
            <p className="text-xs text-muted">
              {start && stop ? (
                <>
                  Start <RelativeTime time={start} />, stop <RelativeTime time={stop} />
                </>
              ) : (
                "Its times cannot be read."
              )}
            </p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
