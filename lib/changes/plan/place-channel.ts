import { pickKey, suggestCircuit } from "@/lib/catalog/suggest";
import {
  settingsOfChannel,
  type CarriedChannel,
  type ChannelLineup,
} from "@/lib/entitlements/channel-lineup";
import { CHANNEL_SETTINGS } from "@/lib/entitlements/drift";
import { supportedKeys } from "@/lib/entitlements/wanted";
import { isBitOrderProven } from "@/lib/inventory/write-hold";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelSettings } from "@/lib/olt/rows";
import type { Refusal } from "../causes";
import type { PlacementDetails } from "../requests/catalog-requests";
import { scopeOf } from "../scope";
import { listed } from "../words";
import type { OltStock } from "./olt-stock";
import type { ChannelStep, OltFacts } from "./plan";
import { refusalUnlessAdopted } from "./preconditions";

/** One channel as a request wants it on one OLT. */
export interface Wish extends PlacementDetails {
  channel: { id: number | null; address: string; name: string; premium: boolean };
  /** Whether the request turns a free channel premium, or the reverse. */
  flipsPremium: boolean;
  /** Its keys on other OLTs. */
  preferredKeys: number[];
}

/** Places or edits one channel, given the lineup as the request's earlier channels left it. Pure. */
export function placeChannel(wish: Wish, facts: OltFacts, stock: OltStock): ChannelStep {
  const { address } = wish.channel;
  const carried = facts.lineup.at(address);
  const before = carried ? settingsOfChannel(carried) : null;
  const refuse = (refusal: Refusal): ChannelStep => ({
    address,
    before,
    after: before,
    scope: scopeOf({}),
    refusal,
  });

  const obstacle = refusalUnlessAdopted(facts.olt) ?? refusalOfUnknownRow(address, stock);
  if (obstacle) return refuse(obstacle);
  const key = keyFor(wish, before, facts, stock);
  if (key === null) return refuse(noKeyLeft(facts));
  const rekeyed = key !== before?.key;
  const refusal = rekeyed
    ? (refusalOfKey(key, wish, facts, stock) ?? (carried && refusalOfSwitch(carried, facts, stock)))
    : undefined;
  if (refusal) return refuse(refusal);

  const fields = CHANNEL_SETTINGS.filter(
    (field) => wish[field] !== undefined || (field === "key" && rekeyed),
  );
  const given = Object.fromEntries(fields.map((field) => [field, wish[field]]));
  const start = before ?? {
    ...suggestCircuit([...facts.lineup.channels, ...stock.observed], wish),
    adminState: "unlocked" as const,
  };
  const after = { ...start, ...given, key };
  if (!before && after.networkPort === null) {
    return refuse({
      cause: "invalid",
      detail: "Give the network port: this OLT has no channel to go by.",
      field: "networkPort",
    });
  }
  const keys = BitSet.of(rekeyed ? [key, before?.key ?? FREE_KEY].filter((one) => one !== FREE_KEY) : []);
  const scope = scopeOf({ fields, keys, row: !before, everything: before !== null && fields.length === 0 });
  return { address, before, after, scope, notes: notesOn({ address, before, after }, facts.lineup) };
}

function keyFor(
  wish: Wish,
  before: ChannelSettings | null,
  { lineup, features }: OltFacts,
  stock: OltStock,
): number | null {
  if (wish.key !== undefined) return wish.key;
  if (before && !wish.flipsPremium) return before.key;
  if (!wish.channel.premium) return FREE_KEY;
  if (before && before.key !== FREE_KEY) return before.key;
  return pickKey({
    supported: supportedKeys(features),
    taken: BitSet.of([...lineup.channels, ...stock.observed].map(({ key }) => key)).union(stock.keptKeys),
    setForSomebody: stock.setKeys,
    preferred: wish.preferredKeys,
  });
}

function noKeyLeft({ features }: OltFacts): Refusal {
  const detail = features.conditionalAccess
    ? "This OLT has no key left for another premium channel."
    : "This OLT has no conditional access, so it can carry only free channels.";
  return { cause: "unsupported", detail, field: "premium" };
}

function refusalOfUnknownRow(address: string, { unknown }: OltStock): Refusal | undefined {
  if (!unknown.some((row) => row.address === address)) return undefined;
  return {
    cause: "conflict",
    detail: "This OLT has a channel at this address that Lineup does not know. Adopt it first.",
    field: "address",
  };
}

function refusalOfKey(key: number, { channel }: Wish, facts: OltFacts, stock: OltStock): Refusal | undefined {
  const refusal = (cause: Refusal["cause"], detail: string): Refusal => ({ cause, detail, field: "key" });
  if (channel.premium === (key === FREE_KEY)) {
    return refusal(
      "invalid",
      channel.premium ? "Key 0 is for free channels, and this one is premium." : "A free channel has key 0.",
    );
  }
  if (key === FREE_KEY) return undefined;
  if (!supportedKeys(facts.features).has(key))
    return refusal("invalid", `This OLT has no bit for key ${key}.`);
  const foreign = stock.unknown.find((row) => row.key === key);
  if (foreign)
    return refusal("conflict", `Key ${key} belongs to ${foreign.address}, which Lineup does not know.`);
  if (facts.lineup.withKey(key).some(({ address }) => stock.timed.has(address))) return HAS_TIMED_ENTRY;
  const needsClearing = stock.setKeys.has(key) && !stock.observed.some((row) => row.key === key);
  return needsClearing && !isBitOrderProven(facts.olt) ? UNPROVEN : undefined;
}

const UNPROVEN: Refusal = {
  cause: "bit-order-unproven",
  detail:
    "This needs whole bitmaps written, and no grant or revoke has proved this OLT's bit order yet. Make one first.",
  field: "key",
};

function refusalOfSwitch(carried: CarriedChannel, facts: OltFacts, stock: OltStock): Refusal | undefined {
  if (stock.timed.has(carried.address)) return HAS_TIMED_ENTRY;
  const movesBits = stock.held.has(carried.id) || stock.setKeys.has(carried.key);
  return movesBits && !isBitOrderProven(facts.olt) ? UNPROVEN : undefined;
}

export const HAS_TIMED_ENTRY: Refusal = {
  cause: "timed-entry",
  detail: "A timed entry or a pay-per-view order that has not stopped yet depends on this key.",
  field: "key",
};

function notesOn(
  step: { address: string; before: ChannelSettings | null; after: ChannelSettings },
  lineup: ChannelLineup,
): string[] {
  const { address, before, after } = step;
  const others = lineup.channels.filter((channel) => channel.address !== address);
  const sharing = (key: number | undefined): CarriedChannel[] =>
    before?.key === after.key || key === FREE_KEY ? [] : others.filter((channel) => channel.key === key);
  const [joins, leaves] = [sharing(after.key), sharing(before?.key)];
  const clashes = others.filter(
    ({ networkPort, vpi, vci }) =>
      networkPort === after.networkPort && vpi === after.vpi && vci === after.vci,
  );
  return [
    ...(joins.length > 0
      ? [`It will share its key with ${listed(joins)}: whoever may watch one may watch all.`]
      : []),
    ...(leaves.length > 0 ? [`It will no longer open ${listed(leaves)}, nor be opened with them.`] : []),
    ...(clashes.length > 0 ? [`The same port, VPI and VCI also carry ${listed(clashes)}.`] : []),
    ...(before?.key === FREE_KEY && after.key !== FREE_KEY
      ? ["Only customers who hold it, as through a package, keep it."]
      : []),
  ];
}
