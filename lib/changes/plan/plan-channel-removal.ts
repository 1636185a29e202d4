import type { Olt } from "@/lib/db/generated/client";
import { adoptKeys } from "@/lib/entitlements/adoption";
import { settingsOfChannel } from "@/lib/entitlements/channel-lineup";
import { heldChannels, standingKeys } from "@/lib/entitlements/wanted";
import { LineupError } from "@/lib/errors";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { RequestFor } from "../request";
import { scopeOf } from "../scope";
import { counted, listed } from "../words";
import { lookUpOlts } from "./look-up";
import { loadOltStock } from "./olt-stock";
import { HAS_TIMED_ENTRY } from "./place-channel";
import { loadOltFacts, type Plan, type PlanContext, type PlanPart } from "./plan";
import { turnDown } from "./preconditions";
import { allCustomersOf, stepsFor } from "./select-customers";

/** The channel stays in the catalogue and its packages, to be placed again or deleted there. */
export async function planChannelRemoval(
  context: PlanContext,
  request: RequestFor<"remove-channel">,
): Promise<Plan> {
  const { address } = request;
  const channel = await context.tx.channel.findUnique({
    where: { address },
    include: { placements: { select: { olt: { select: { name: true } } } } },
  });
  if (!channel) throw new LineupError("not-found", `There is no channel at ${address}.`, "address");
  const olts = await lookUpOlts(context.tx, request.olts ?? channel.placements.map(({ olt }) => olt.name));
  if (olts.length === 0) throw new LineupError("conflict", `No OLT carries ${channel.name}.`);
  async function* parts(): AsyncGenerator<PlanPart> {
    for (const olt of olts) yield removeFrom(context, olt, address);
  }
  return { summarise: () => `Remove ${channel.name} from ${listed(olts)}`, parts: parts() };
}

async function removeFrom(context: PlanContext, olt: Olt, address: string): Promise<PlanPart> {
  const facts = await loadOltFacts(context.tx, olt);
  const channel = facts.lineup.at(address);
  if (!channel) throw new LineupError("not-found", `${olt.name} does not carry ${address}.`, "olts");
  const everybody = await allCustomersOf(context, olt);
  const stock = await loadOltStock(context.tx, facts, everybody);
  if (stock.timed.has(address))
    turnDown({ ...HAS_TIMED_ENTRY, detail: `${olt.name}: ${HAS_TIMED_ENTRY.detail}`, field: "olts" });

  const lineup = facts.lineup.withChannels({ removed: [address] });
  const isShared =
    channel.key !== FREE_KEY && [...lineup.channels, ...stock.unknown].some(({ key }) => key === channel.key);
  const keys = isShared || channel.key === FREE_KEY ? BitSet.empty : BitSet.of([channel.key]);
  const grants = BitSet.of([channel.id]);
  const holders = everybody.filter(({ intent }) => heldChannels(intent, facts.lineup).has(channel.id));
  const customers = stepsFor(holders, ({ intent }) => {
    const without = { ...intent, grants: intent.grants.minus(grants) };
    // Channels that share a key are one right, and that outlives any one of them.
    const after = isShared
      ? { ...without, ...adoptKeys(without, standingKeys(intent, facts.lineup), lineup) }
      : without;
    const moved = after.grants.xor(intent.grants);
    if (moved.isEmpty && after.keptKeys.equals(intent.keptKeys)) return null;
    return { after, scope: scopeOf({ grants: moved, keys, intentOnly: keys.isEmpty }) };
  });

  const notes = isShared
    ? ["Its key is shared, so nobody's bit is cleared."]
    : keys.isEmpty
      ? []
      : [`It is first revoked from ${counted(holders.length, "customer")}.`];
  const step = {
    address,
    before: settingsOfChannel(channel),
    after: null,
    scope: scopeOf({ row: true, keys }),
    notes,
  };
  return { ...facts, lineup, channels: [step], customers };
}
