import fc from "fast-check";
import { expect, test } from "vitest";
import { adoptKeys } from "@/lib/entitlements/adoption";
import { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { customerDrift } from "@/lib/entitlements/drift";
import { NOTHING_SOLD, standingKeys, type CustomerIntent } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { ALL_KEYS } from "@/lib/mib/bitmap";
import { FEATURES, type Features } from "@/lib/mib/channel-change";
import { storeEdit } from "../edit";
import { owedToCustomer } from "../owed";
import { grant, revoke } from "./entitle";
import { reverseEdit } from "./reverse";

const features = Object.fromEntries(FEATURES.map((feature) => [feature, true])) as Features;
const IDS = [1, 2, 3, 4, 5, 6, 7, 8];
// So few keys that channels often share one, from both ends of both bitmaps.
const KEYS = [1, 7, 2047, 2048, 4095];
const ids = fc.subarray(IDS);

const situation = fc
  .record({
    keys: fc.array(fc.constantFrom(0, ...KEYS), { minLength: IDS.length, maxLength: IDS.length }),
    packages: fc.tuple(ids, ids),
    grants: ids,
    packageIds: fc.subarray([1, 2]),
    named: ids,
    namedPackages: fc.subarray([1, 2]),
    onOlt: fc.subarray([...KEYS, 900]),
  })
  .map(({ keys, packages, grants, packageIds, named, namedPackages, onOlt }) => {
    const settings = { networkPort: 1, vpi: 0, vci: 32, adminState: null, number: null };
    const lineup = new ChannelLineup(
      IDS.map((id, n) => ({
        id,
        key: keys[n],
        address: `239.0.0.${id}`,
        name: `Channel ${id}`,
        ...settings,
      })),
      new Map(
        packages.map((members, n) => [
          n + 1,
          { id: n + 1, name: `Package ${n + 1}`, channelIds: BitSet.of(members) },
        ]),
      ),
    );
    const limits = { maxKbps: null, maxStreams: null, adminState: null };
    const intent: CustomerIntent = {
      ...NOTHING_SOLD,
      ...limits,
      name: null,
      account: null,
      grants: BitSet.of(grants),
      packageIds,
    };
    const keysOf = (channelIds: number[], ofPackages: number[]) =>
      [...channelIds, ...ofPackages.flatMap((id) => packages[id - 1])]
        .map((id) => keys[id - 1])
        .filter((key) => key > 0);
    return {
      lineup,
      intent,
      goods: { channels: named.map((id) => ({ id, name: `Channel ${id}` })), packageIds: namedPackages },
      row: { onu: 0, port: 1, keys: BitSet.of(onOlt), ...limits, rowState: null },
      soldKeys: keysOf(grants, packageIds),
      namedKeys: keysOf(named, namedPackages),
      keysLeft: keysOf(
        grants.filter((id) => !named.includes(id)),
        packageIds.filter((id) => !namedPackages.includes(id)),
      ),
    };
  });

function forAll(check: (given: typeof situation extends fc.Arbitrary<infer Given> ? Given : never) => void) {
  fc.assert(fc.property(situation, check), { seed: 610, numRuns: 300 });
}

const sorted = (keys: number[]) => [...new Set(keys)].sort((a, b) => a - b);

test("a grant wants what was sold and what it names, and granting again alters nothing", () => {
  forAll(({ lineup, intent, goods, soldKeys, namedKeys }) => {
    const after = grant(goods, lineup)({ intent }).after ?? intent;

    expect(standingKeys(after, lineup).toArray()).toEqual(sorted([...soldKeys, ...namedKeys]));
    expect(grant(goods, lineup)({ intent: after }).after).toEqual(after);
  });
});

test("a revoke never takes a key that something else still pays for", () => {
  forAll(({ lineup, intent, goods, keysLeft }) => {
    const after = revoke(goods, lineup)({ intent }).after ?? intent;

    expect(standingKeys(after, lineup).toArray()).toEqual(sorted(keysLeft));
  });
});

test.each([grant, revoke])(
  "what is owed after a %o makes the named keys right and touches no other",
  (revise) => {
    forAll(({ lineup, intent, goods, row, namedKeys }) => {
      const { after, scope } = revise(goods, lineup)({ intent });
      const owed = owedToCustomer({ intent: after ?? intent, row, scope }, { lineup, features });
      const written = owed.kind === "update" ? row.keys.union(owed.set).minus(owed.clear) : row.keys;

      const wanted = standingKeys(after ?? intent, lineup);
      for (const key of [0, ...KEYS, 900])
        expect(written.has(key)).toBe((namedKeys.includes(key) ? wanted : row.keys).has(key));
    });
  },
);

test.each([grant, revoke])("undoing a %o gives back the intent from before it", (revise) => {
  forAll(({ lineup, intent, goods }) => {
    const after = revise(goods, lineup)({ intent }).after ?? intent;

    expect(reverseEdit(storeEdit({ before: intent, after }), after, [], lineup).after).toEqual(intent);
  });
});

test("whatever was sold, adopting a row's keys leaves no drift", () => {
  forAll(({ lineup, intent, row }) => {
    const adopted = { ...intent, ...adoptKeys(intent, row.keys, lineup) };

    expect(
      customerDrift({ intent: adopted, row, lineup, judged: ALL_KEYS, period: { from: 0, to: 0 } }),
    ).toEqual([]);
  });
});
