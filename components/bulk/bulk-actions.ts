import { ACTION_WORDS } from "@/components/customers/action-words";
import { namedInRequest, type Choice } from "@/components/customers/goods";
import { readLimits, type LimitsText } from "@/components/customers/read-limits";
import type { ChangeRequest } from "@/lib/changes/request";
import type { Selection } from "@/lib/changes/selection";

export const BULK_ACTIONS = {
  grant: { verb: "Grant", label: "Grant channels or packages", danger: false, effect: null },
  revoke: { verb: "Revoke", label: "Revoke channels or packages", danger: true, effect: null },
  order: { verb: "Order", label: "Order an event", danger: false, effect: null },
  "cancel-orders": { verb: "Cancel orders", label: "Cancel orders", danger: true, effect: null },
  "set-limits": { verb: "Set limits", label: "Set new limits", danger: false, effect: null },
  lock: { ...ACTION_WORDS.lock, label: "Lock" },
  "shut-down": { ...ACTION_WORDS["shut-down"], label: "Shut down" },
  unlock: { ...ACTION_WORDS.unlock, label: "Unlock" },
  repair: { ...ACTION_WORDS.repair, label: "Repair" },
  "remove-customers": { ...ACTION_WORDS["remove-customers"], label: "Remove" },
} as const;

export type BulkAction = keyof typeof BULK_ACTIONS;

export const BULK_ACTION_NAMES = Object.keys(BULK_ACTIONS) as BulkAction[];

/** What the operator has chosen to do. Each action reads only its own part. */
export interface Draft {
  action: BulkAction;
  goods: Choice[];
  limits: LimitsText;
  event: number | undefined;
}

/** The request, or what is still missing from it. */
export function requestOf(draft: Draft, selection: Selection): ChangeRequest | string {
  const { action, goods, event } = draft;
  switch (action) {
    case "grant":
    case "revoke":
      return goods.length === 0
        ? `Tick what to ${action}.`
        : { action, ...namedInRequest(goods), ...selection };
    case "order":
    case "cancel-orders":
      return event === undefined ? "Choose an event." : { action, event, ...selection };
    case "set-limits": {
      const { limits } = readLimits(draft.limits);
      if (!limits) return "Correct the marked limit.";
      return Object.keys(limits).length === 0
        ? "Give a bandwidth, a number of streams, or both."
        : { action, ...limits, ...selection };
    }
    default:
      return { action, ...selection };
  }
}
