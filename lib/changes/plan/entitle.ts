import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { heldChannels, standingKeys, type CustomerIntent, type Sold } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { namedChannels, scopeOf, type Scope } from "../scope";
import { listed } from "../words";
import { refused, type Revision } from "./select-customers";

/** The channels and packages that a grant or a revoke names. */
export interface Goods {
  channels: { id: number; name: string }[];
  packageIds: number[];
}

type Revise = (customer: { intent: CustomerIntent }) => Revision;

export function grant(goods: Goods, lineup: ChannelLineup): Revise {
  const absent = goods.channels.filter(({ id }) => !lineup.withId(id));
  if (absent.length > 0) {
    return () =>
      refused({
        cause: "not-carried",
        detail: `This OLT does not carry ${listed(absent)}.`,
        field: "channels",
      });
  }
  const free = freeAmong(goods, lineup);
  const scope = scopeFor({ ...goods, channels: goods.channels.filter((one) => !free.includes(one)) }, lineup);
  const named = namedChannels(scope);
  const alsoOpened = lineup.openedBy(lineup.keysOf(named)).filter(({ id }) => !named.has(id));
  const commonNotes = [
    ...(free.length > 0 ? [`Free here, so there is nothing to grant: ${listed(free)}.`] : []),
    ...notCarriedNotes(scope, lineup),
  ];
  return ({ intent }) => {
    const had = alsoOpened.length > 0 ? standingKeys(intent, lineup) : BitSet.empty;
    const gained = alsoOpened.filter(({ key }) => !had.has(key));
    return {
      scope,
      after: {
        ...intent,
        grants: intent.grants.union(scope.grants),
        packageIds:
          goods.packageIds.length === 0
            ? intent.packageIds
            : BitSet.of([...intent.packageIds, ...goods.packageIds]).toArray(),
      },
      notes: gained.length > 0 ? [...commonNotes, `A shared key also opens ${listed(gained)}.`] : commonNotes,
    };
  };
}

export function revoke(goods: Goods, lineup: ChannelLineup): Revise {
  const scope = scopeFor(goods, lineup);
  const keys = lineup.keysOf(scope.grants);
  const free = freeAmong(goods, lineup);
  const commonNotes = free.length > 0 ? [`Free here, so still viewable: ${listed(free)}.`] : [];
  return ({ intent }) => {
    const after = {
      ...intent,
      grants: intent.grants.minus(scope.grants),
      keptKeys: intent.keptKeys.minus(keys),
      packageIds: intent.packageIds.filter((id) => !goods.packageIds.includes(id)),
    };
    return {
      scope,
      after,
      notes: [...commonNotes, ...consequencesOfRevoke({ before: intent, after, scope, lineup })],
    };
  };
}

function scopeFor({ channels, packageIds }: Goods, lineup: ChannelLineup): Scope {
  return scopeOf({
    grants: BitSet.of(channels.map(({ id }) => id)),
    packageIds,
    channels: lineup.channelsIn(packageIds),
  });
}

function freeAmong({ channels }: Goods, lineup: ChannelLineup): Goods["channels"] {
  return channels.filter(({ id }) => lineup.withId(id)?.key === FREE_KEY);
}

function notCarriedNotes(scope: Scope, lineup: ChannelLineup): string[] {
  const absent = scope.channels.toArray().filter((id) => !lineup.withId(id)).length;
  return absent > 0 ? [`This OLT does not carry ${absent} of the channels in the package.`] : [];
}

/** Why a revoked channel stays viewable, and what else closes with it. */
function consequencesOfRevoke(facts: {
  before: Sold;
  after: Sold;
  scope: Scope;
  lineup: ChannelLineup;
}): string[] {
  const { before, after, scope, lineup } = facts;
  const named = namedChannels(scope);
  const [heldBefore, heldAfter] = [heldChannels(before, lineup), heldChannels(after, lineup)];
  const staying = new Map<string, { name: string }[]>();
  const closing: { name: string }[] = [];
  for (const id of named.toArray()) {
    const channel = lineup.withId(id);
    if (!channel || channel.key === FREE_KEY) continue;
    const right = lineup.withKey(channel.key);
    const stillHeld = right.filter((one) => heldAfter.has(one.id));
    if (stillHeld.length > 0) {
      const how = heldAfter.has(id) ? howHeld(id, after, lineup) : `a key shared with ${listed(stillHeld)}`;
      const channels = staying.get(how) ?? [];
      staying.set(how, channels);
      channels.push(channel);
    } else if (heldBefore.has(id)) {
      closing.push(...right.filter((one) => !named.has(one.id) && !closing.includes(one)));
    }
  }
  return [
    ...[...staying].map(([how, channels]) => `Still viewable through ${how}: ${listed(channels)}.`),
    ...(closing.length > 0 ? [`A shared key also closes ${listed(closing)}.`] : []),
  ];
}

function howHeld(channelId: number, sold: Sold, lineup: ChannelLineup): string {
  const packages = sold.packageIds.flatMap((id) => lineup.packages.get(id) ?? []);
  const containing = packages.filter(({ channelIds }) => channelIds.has(channelId));
  return containing.length > 0 ? `the package ${listed(containing)}` : "a direct grant";
}
