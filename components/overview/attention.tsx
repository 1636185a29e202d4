import { ChevronRight, CircleCheck } from "lucide-react";
import NextLink from "next/link";
import type { ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { KINDS } from "@/components/drift/kinds";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount, formatList } from "@/components/ui/format";
import { RelativeTime } from "@/components/ui/relative-time";
import type { Look } from "@/components/ui/tone";
import type { List } from "@/lib/db/list";
import type { DriftItem } from "@/lib/entitlements/list-drift";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";

const OLTS_SHOWN = 5;

interface Item extends Look {
  href: string;
  subject: string;
  detail: string;
  since: Date | null;
}

interface AttentionProps {
  olts: OltView[];
  drift: List<DriftItem>;
  /** Whether a notice above asks for something. */
  warned: boolean;
}

/** OLTs in trouble, then the most pressing drift. */
export function Attention({ olts, drift, warned }: AttentionProps): ReactNode {
  const troubled = olts.filter(
    ({ condition: { code, tone } }) => code !== "drift" && (tone === "bad" || tone === "warn"),
  );
  // An emptied OLT has one cure, and its every row would say the same.
  const emptied = olts.flatMap(({ name, condition }) =>
    condition.code === "configuration-lost" ? name : [],
  );
  const differences = drift.items.filter(({ olt }) => !emptied.includes(olt));
  const items = [...troubled.slice(0, OLTS_SHOWN).map(itemOfOlt), ...differences.map(itemOfDrift)];
  const more = troubled.length + drift.total - items.length;
  const actions = drift.total > 0 && (
    <ButtonLink href={paths.drift()} variant="ghost" size="sm">
      All drift
    </ButtonLink>
  );

  return (
    <Card title="Needs attention" actions={actions} flush>
      {items.length === 0 && (
        <EmptyState icon={CircleCheck} title={warned ? "Nothing else needs you" : "Nothing needs you now"}>
          An OLT in trouble appears here, and so does any difference from what was sold.
        </EmptyState>
      )}
      <ul className="divide-y">
        {items.map((item, place) => (
          <Row key={place} {...item} />
        ))}
      </ul>
      {more > 0 && (
        <p className="border-t px-4 py-2.5 text-xs text-muted">
          And {formatCount(more, "more", "more")}, under Drift and OLTs.
        </p>
      )}
    </Card>
  );
}

function Row({ href, subject, label, tone, detail, since }: Item): ReactNode {
  return (
    <li>
      <NextLink
        href={href}
        prefetch={false}
        className="flex items-center gap-3 py-2.5 pr-3 pl-4 -outline-offset-2 hover:bg-subtle"
      >
        <div className="min-w-0 flex-1">
          <p className="flex items-center gap-2">
            <span className="truncate font-medium">{subject}</span>
            <Badge tone={tone}>{label}</Badge>
          </p>
          <p className="mt-0.5 line-clamp-2 text-xs wrap-anywhere text-muted">{detail}</p>
        </div>
        <span className="text-xs text-muted">{since && <RelativeTime time={since} />}</span>
        <ChevronRight className="text-faint" />
      </NextLink>
    </li>
  );
}

function itemOfOlt({ name, condition, unreachable, configurationLostAt }: OltView): Item {
  return {
    ...condition,
    href: paths.olt(name),
    subject: name,
    since: unreachable?.since ?? configurationLostAt,
  };
}

function itemOfDrift({ olt, onu, port, kind, channelNames, name, account, since }: DriftItem): Item {
  const shared = { label: KINDS[kind].label, tone: KINDS[kind].tone, since };
  const channels = formatList(channelNames, 2);
  if (onu === null || port === null)
    return {
      ...shared,
      href: paths.drift({ olt, kind }),
      subject: channels,
      detail: `A channel on ${olt}`,
    };
  const namesChannels = (kind === "missing" || kind === "extra") && channels !== "";
  return {
    ...shared,
    href: paths.customer({ olt, onu, port }),
    subject: customerLabel({ name, account, onu, port }),
    detail: namesChannels ? `${channels} on ${olt}` : `A customer on ${olt}`,
  };
}
