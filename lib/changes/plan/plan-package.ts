import { Prisma, type Package } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { RequestFor } from "../request";
import { scopeOf } from "../scope";
import { counted } from "../words";
import { lookUpChannels, lookUpPackage } from "./look-up";
import { loadOltFacts, type Plan, type PlanContext, type PlanPart } from "./plan";
import { selectWhere, stepFor, type SelectionChange } from "./select-customers";

/** The subscribers' own intent stays as it is. It is the package that gains or loses channels. */
export async function planPackageEdit(
  context: PlanContext,
  request: RequestFor<"edit-package">,
): Promise<Plan> {
  const { tx } = context;
  const before = await lookUpPackage(tx, request.package);
  const { name = before.name } = request;
  if (name !== before.name && (await tx.package.findUnique({ where: { name } }))) {
    throw new LineupError("conflict", `There is already a package named "${name}".`, "name");
  }
  const had = BitSet.of(before.channelIds);
  const has = request.channels
    ? BitSet.of((await lookUpChannels(tx, request.channels)).map(({ id }) => id))
    : had;
  const moved = await tx.channel.findMany({ where: { id: { in: had.xor(has).toArray() } } });
  const side = (sideName: string, ids: BitSet): Prisma.InputJsonObject => ({
    "Package name": sideName,
    ...Object.fromEntries(
      moved.map((channel) => [channel.name, ids.has(channel.id) ? "included" : "not included"]),
    ),
  });
  const edits = [
    ...(has.minus(had).isEmpty ? [] : [`add ${counted(has.minus(had).size, "channel")}`]),
    ...(had.minus(has).isEmpty ? [] : [`remove ${counted(had.minus(has).size, "channel")}`]),
    ...(name === before.name ? [] : [`rename it ${name}`]),
  ];
  return {
    summarise: () => [`Edit the package ${before.name}`, edits.join(", ")].filter(Boolean).join(": "),
    catalog: {
      before: side(before.name, had),
      after: side(name, has),
      apply: async () => {
        await tx.package.update({ where: { id: before.id }, data: { name, channelIds: has.toArray() } });
      },
    },
    parts: moved.length === 0 ? [] : subscribersOf(context, before, has),
  };
}

async function* subscribersOf(
  context: PlanContext,
  before: Package,
  channelIds: BitSet,
): AsyncGenerator<PlanPart> {
  const { id, name } = before;
  const scope = scopeOf({ channels: channelIds.xor(BitSet.of(before.channelIds)) });
  for await (const { olt, customers } of selectWhere(context, {
    where: Prisma.sql`${id} = ANY(c."packageIds")`,
  })) {
    if (customers.length === 0) continue;
    const facts = await loadOltFacts(context.tx, olt);
    const lineup = facts.lineup.withPackage({ id, name, channelIds });
    yield { ...facts, lineup, customers: customers.map((customer) => stepFor(customer, { scope })) };
  }
}

/** The wanted keys come out the same, so nothing is written. */
export async function conversionChange(
  { tx }: PlanContext,
  request: RequestFor<"convert-to-package">,
): Promise<SelectionChange> {
  const { id, name, channelIds } = await lookUpPackage(tx, request.package);
  return {
    summarise: (reached) => `Turn the direct grants of ${reached} into the package ${name}`,
    reviser: ({ lineup }) => {
      const grants = BitSet.of(
        channelIds.filter((one) => (lineup.withId(one)?.key ?? FREE_KEY) !== FREE_KEY),
      );
      const scope = scopeOf({ grants, packageIds: [id], intentOnly: true });
      return ({ intent }) => {
        if (grants.isEmpty || !grants.minus(intent.grants).isEmpty) return null;
        const packageIds = BitSet.of([...intent.packageIds, id]).toArray();
        return { scope, after: { ...intent, grants: intent.grants.minus(grants), packageIds } };
      };
    },
  };
}
