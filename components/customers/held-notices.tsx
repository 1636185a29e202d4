import { cache, type ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatCount, formatList } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import { countHeld } from "@/lib/customers/count-held";
import type { CustomerFilter } from "@/lib/customers/filter";
import { paths } from "@/lib/paths";
import { ConfirmPortsDialog } from "./confirm-ports-dialog";

export const loadHeld = cache((oltId: number | undefined) => countHeld({ oltId }));

/** Leads to the customers whose ports changed, on one OLT or in the fleet. */
export async function HeldNotice({ olt }: { olt?: { id: number; name: string } }): Promise<ReactNode> {
  const held = await loadHeld(olt?.id);
  if (held.length === 0) return null;
  const total = held.reduce((sum, { count }) => sum + count, 0);
  return (
    <Notice
      tone="warn"
      title={`Writes to ${formatCount(total, "customer")} are held`}
      action={
        <ButtonLink href={paths.customers({ olt: olt?.name, held: "port-changed" })}>Review ports</ButtonLink>
      }
    >
      Their ports changed when {formatList(held.map((group) => group.olt))} restarted, so a write might
      entitle somebody else.
    </Notice>
  );
}

interface HeldListProps {
  filter: CustomerFilter;
  count: number;
  barred: string | undefined;
}

/** Heads a list that is filtered to held customers. */
export function HeldListNotice({ filter, count, barred }: HeldListProps): ReactNode {
  if (!filter.held || count === 0) return null;
  const confirm = (
    <PanelButton panel="confirm-ports" disabledReason={barred}>
      Confirm {formatCount(count, "port")}
    </PanelButton>
  );
  return (
    <>
      <Notice tone="warn" title="These ports changed across a restart" action={confirm}>
        Open a customer to see what changed, and to confirm or remap their port. If the interfaces were only
        renamed, confirm them all.
      </Notice>
      {!barred && <ConfirmPortsDialog selection={{ filter }} count={count} />}
    </>
  );
}
