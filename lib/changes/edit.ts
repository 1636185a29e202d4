import { isDeepStrictEqual } from "node:util";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import type { ChannelSettings } from "@/lib/olt/rows";
import type { Scope } from "./scope";

type SetPart = "grants" | "keptKeys";
type Intent = CustomerIntent & ChannelSettings;

/** Parts of a customer's or a placement's intent as JSON, with sets in hex. */
export type StoredIntent = Partial<Omit<Intent, SetPart> & Record<SetPart, string>>;

/** Only the parts that differ. A row that is added or removed has null on one side and all on the other. */
export interface StoredEdit {
  before: StoredIntent | null;
  after: StoredIntent | null;
}

export function storeEdit(edit: {
  before: Partial<Intent> | null;
  after: Partial<Intent> | null;
}): StoredEdit {
  if (edit.before === edit.after) return { before: {}, after: {} };
  const before = edit.before && storeIntent(edit.before);
  const after = edit.after && storeIntent(edit.after);
  if (!before || !after) return { before, after };
  const differing = (Object.keys(after) as (keyof StoredIntent)[]).filter(
    (part) => !isDeepStrictEqual(before[part], after[part]),
  );
  const pick = (side: StoredIntent): StoredIntent =>
    Object.fromEntries(differing.map((part) => [part, side[part]]));
  return { before: pick(before), after: pick(after) };
}

export function altersIntent({ before, after }: StoredEdit): boolean {
  return before === null || after === null || Object.keys(after).length > 0;
}

/** A new name, account or order, or an order's new time, is a change even where no bit has to move. */
export function isChangeInItself(after: StoredIntent | null, scope: Scope): boolean {
  return scope.retimed || (after !== null && ("name" in after || "account" in after || "eventIds" in after));
}

export function loadIntent({ grants, keptKeys, ...rest }: StoredIntent): Partial<Intent> {
  return {
    ...rest,
    ...(grants !== undefined && { grants: BitSet.fromHex(grants) }),
    ...(keptKeys !== undefined && { keptKeys: BitSet.fromHex(keptKeys) }),
  };
}

function storeIntent({ grants, keptKeys, ...rest }: Partial<Intent>): StoredIntent {
  return {
    ...rest,
    ...(grants && { grants: grants.toHex() }),
    ...(keptKeys && { keptKeys: keptKeys.toHex() }),
  };
}
