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
  const { before, after } = edit;
  if (!before || !after) return { before: before && storeIntent(before), after: after && storeIntent(after) };
  const parts = differingParts(before, after);
  return { before: storeIntent(before, parts), after: storeIntent(after, parts) };
}

export function differingParts<Some extends Partial<Intent>>(before: Some, after: Some): (keyof Some)[] {
  return (Object.keys(after) as (keyof Some)[]).filter((part) => {
    const [was, is] = [before[part], after[part]];
    if (was === is) return false;
    return was instanceof BitSet && is instanceof BitSet ? !was.equals(is) : !isDeepStrictEqual(was, is);
  });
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

function storeIntent(intent: Partial<Intent>, parts = Object.keys(intent) as (keyof Intent)[]): StoredIntent {
  const stored: Record<string, unknown> = {};
  for (const part of parts) {
    const value = intent[part];
    stored[part] = value instanceof BitSet ? value.toHex() : value;
  }
  return stored;
}
