"use client";

import { useRouter } from "next/navigation";
import { useOptimistic, useState, useTransition, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import type { Choice } from "@/components/customers/goods";
import { NO_LIMITS } from "@/components/customers/read-limits";
import { Button } from "@/components/ui/button";
import { formatCount, formatList } from "@/components/ui/format";
import { Tabs } from "@/components/ui/tabs";
import { useTicks } from "@/components/ui/ticks";
import { useUrl } from "@/components/ui/use-url";
import type { CustomerPlace, Selection } from "@/lib/changes/selection";
import type { BulkChoices } from "@/lib/customers/bulk-choices";
import type { CustomerFilter } from "@/lib/customers/filter";
import { AccountsCard, type Matched } from "./accounts-card";
import { ActionCard, goodsOf } from "./action-card";
import { BULK_ACTIONS, requestOf, type Draft } from "./bulk-actions";

interface BulkFormProps {
  /** The part of the draft that lives in the URL, since it bears on the list. */
  asked: Pick<Draft, "action" | "event">;
  firstGoods: Choice[];
  choices: BulkChoices;
  filter: CustomerFilter;
  barred: string | undefined;
  /** The list to tick. */
  children: ReactNode;
}

export function BulkForm({ asked, firstGoods, choices, filter, barred, children }: BulkFormProps): ReactNode {
  const url = useUrl();
  const router = useRouter();
  const [isMoving, startMove] = useTransition();
  const [inUrl, setInUrl] = useOptimistic(asked);
  const [local, setLocal] = useState({ goods: firstGoods, limits: NO_LIMITS });
  const [matched, setMatched] = useState<Matched | null>(null);
  const [isPreviewing, setPreviewing] = useState(false);
  const ticks = useTicks<CustomerPlace>();
  const draft = { ...local, ...inUrl };

  function change(edit: Partial<Draft>): void {
    const { goods, limits, action, event } = { ...draft, ...edit };
    setLocal({ goods, limits });
    if (action === draft.action && event === draft.event) return;
    // The event to order must not turn into a filter for those who have ordered it.
    const next = {
      action,
      event: draft.action === "order" && !["order", "cancel-orders"].includes(action) ? undefined : event,
    };
    startMove(() => {
      setInUrl(next);
      router.replace(url.hrefWith(next), { scroll: false });
    });
  }

  const byAccounts = url.get("by") === "accounts";
  const listed: Selection = ticks.all
    ? { filter: { ...filter, all: true }, except: ticks.rows }
    : { customers: ticks.rows };
  const count = byAccounts ? (matched?.customers.length ?? 0) : ticks.count;
  const request = requestOf(draft, byAccounts ? { customers: matched?.customers } : listed);
  const nobody = byAccounts ? "Find the customers of some accounts." : "Tick some customers.";
  const missing = count === 0 ? nobody : typeof request === "string" ? request : null;
  const { verb, label, danger } = BULK_ACTIONS[draft.action];
  const isChosen = (good: Choice): boolean =>
    draft.goods.some(({ kind, id }) => kind === good.kind && id === good.id);
  const named = ["grant", "revoke"].includes(draft.action) ? goodsOf(choices).filter(isChosen) : [];

  return (
    <>
      <div className="grid items-start gap-6 xl:grid-cols-[20rem_minmax(0,1fr)]">
        <div className="min-w-0 xl:sticky xl:top-17">
          <ActionCard draft={draft} choices={choices} onChange={change} />
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <Tabs
            label="How to choose customers"
            current={byAccounts ? "accounts" : "list"}
            tabs={[
              { id: "list", label: "Filter and tick", href: url.hrefWith({ by: null }) },
              { id: "accounts", label: "Paste or upload accounts", href: url.hrefWith({ by: "accounts" }) },
            ]}
          />
          {!byAccounts && children}
          <div hidden={!byAccounts} className="flex flex-col gap-4">
            <AccountsCard matched={matched} onMatch={setMatched} />
          </div>
        </div>
      </div>
      <div className="sticky bottom-4 z-10 flex items-center gap-4 rounded-lg border border-line-strong bg-raised py-2 pr-2 pl-4 shadow-overlay">
        <p className="min-w-0 flex-1 wrap-anywhere">
          <span className="font-medium">
            {named.length > 0 ? `${verb} ${formatList(named.map(({ name }) => name))}` : label}
          </span>
          <span className="text-muted">
            {" "}
            {count > 0 && `· ${formatCount(count, "customer")}`}
            {missing && ` · ${missing}`}
          </span>
        </p>
        <Button
          variant="primary"
          pending={isMoving}
          disabledReason={barred ?? missing}
          onClick={() => {
            setPreviewing(true);
          }}
        >
          Preview
        </Button>
      </div>
      <ChangeDialog
        open={isPreviewing}
        onClose={() => {
          setPreviewing(false);
        }}
        wide
        schedulable
        title="Bulk change"
        submitLabel={verb}
        danger={danger}
        request={typeof request === "string" ? null : request}
      />
    </>
  );
}
