import type { ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { Badge } from "@/components/ui/badge";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { RelativeTime } from "@/components/ui/relative-time";
import type { Column } from "@/components/ui/table";
import type { EventView } from "@/lib/events/list-events";
import { paths } from "@/lib/paths";
import { CAUSE_WORDS, TYPE_WORDS } from "./words";

export function labelOf(event: EventView): string {
  const { type, onu, port } = event;
  return onu === null || port === null ? TYPE_WORDS[type].label : customerLabel({ ...event, onu, port });
}

export const COLUMNS = {
  customer: {
    header: "Customer",
    className: "min-w-32 wrap-anywhere",
    cell: (event) => <Customer event={event} />,
  },
  olt: {
    header: "OLT",
    className: "max-w-40 truncate",
    cell: ({ olt }) =>
      olt ? (
        <Link href={paths.olt(olt, { tab: "traps" })} variant="quiet">
          {olt}
        </Link>
      ) : (
        <Blank />
      ),
  },
  cause: { header: "Likely cause", cell: (event) => <Verdict event={event} /> },
  type: { header: "Event", cell: (event) => <Verdict event={event} /> },
  detail: { header: "Detail", className: "wrap-anywhere", cell: (event) => <Detail event={event} /> },
  count: { header: "Count", numeric: true, cell: ({ count }) => formatNumber(count) },
  first: {
    header: "First",
    numeric: true,
    secondary: true,
    className: "w-24 text-muted",
    cell: ({ firstAt }) => <RelativeTime time={firstAt} />,
  },
  last: {
    header: "Last",
    numeric: true,
    className: "w-24 text-muted",
    cell: ({ lastAt }) => <RelativeTime time={lastAt} />,
  },
} satisfies Record<string, Column<EventView>>;

function Customer({ event }: { event: EventView }): ReactNode {
  const { olt, onu, port, cause } = event;
  const label = labelOf(event);
  if (olt === null || onu === null || port === null || cause === "unknown-customer") return label;
  return (
    <>
      <Link href={paths.customer({ olt, onu, port }, { tab: "denials" })} variant="strong">
        {label}
      </Link>{" "}
      {!label.includes(`${onu}/${port}`) && (
        <Mono className="whitespace-nowrap max-xl:hidden">
          {onu}/{port}
        </Mono>
      )}
    </>
  );
}

function Verdict({ event }: { event: EventView }): ReactNode {
  const { cause, type, clearedAt, acknowledgedAt, acknowledgedBy, note } = event;
  const { label, tone } = cause ? CAUSE_WORDS[cause] : TYPE_WORDS[type];
  return (
    <>
      <span className="flex flex-wrap gap-x-2">
        <Badge tone={clearedAt ? "neutral" : tone} quiet={tone !== "bad" || clearedAt !== null}>
          {label}
        </Badge>
        {clearedAt && <Badge tone="good">{cause ? "Repaired" : "Cleared"}</Badge>}
      </span>
      {acknowledgedAt && (
        <p className="max-w-80 text-xs wrap-anywhere text-muted">
          Acknowledged by {acknowledgedBy} <RelativeTime time={acknowledgedAt} />
          {note && `: ${note}`}
        </p>
      )}
    </>
  );
}

function Detail({ event }: { event: EventView }): ReactNode {
  const { type, detail, varbinds, subject, port } = event;
  if (!varbinds) return detail;
  const said: Partial<Record<EventView["type"], string>> = {
    "cold-start": "It restarted, so a sync was started.",
    "warm-start": "Its agent restarted, so a sync was started.",
    "authentication-failure": "It was sent a request with wrong credentials.",
  };
  const summary =
    said[type] ??
    (port === null ? (
      <Mono>{subject}</Mono>
    ) : (
      <>
        {event.interface} <Mono>ifIndex {port}</Mono>
      </>
    ));
  if (varbinds.length === 0) return summary;
  return (
    <details>
      <summary className="list-item">{summary}</summary>
      <ul className="mt-1">
        {varbinds.map(({ oid, value }, position) => (
          <li key={position}>
            <Mono>{oid}</Mono> = {value}
          </li>
        ))}
      </ul>
    </details>
  );
}
