import { cache, type ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatCount, formatList } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { listEvents } from "@/lib/events/list-events";
import { paths } from "@/lib/paths";
import { labelOf } from "./columns";

const NAMED = 3;

export const loadDenied = cache(() =>
  listEvents({ cause: "missing-entitlement", state: "open", limit: NAMED }),
);

export async function DeniedNow(): Promise<ReactNode> {
  const { items, total } = await loadDenied();
  if (total === 0) return null;
  const more = total > items.length ? [`${total - items.length} more`] : [];
  return (
    <Notice
      tone="bad"
      title={`${formatCount(total, "paying customer is", "paying customers are")} being denied`}
      action={
        <ButtonLink href={paths.events()} size="sm">
          Open denials
        </ButtonLink>
      }
    >
      The OLT lacks something that was sold to {formatList([...items.map(labelOf), ...more])}.
    </Notice>
  );
}
