import { db } from "@/lib/db/client";
import { matchesWords, naturalOrder, sliceOf, type Listing, type Slice } from "@/lib/db/listing";
import { countOlts } from "./olt-counts";
import { viewOlt, type OltView } from "./olt-view";

export interface OltFilter {
  /** Words of a name, a host, or what the device says of itself. */
  q?: string;
  /** "attention" is anything that somebody should look at. */
  state?: "attention" | "paused" | "ok";
}

/** In the order of their names. */
export async function listOlts({ q, state, ...slice }: OltFilter & Slice = {}): Promise<Listing<OltView>> {
  const olts = await db().olt.findMany({ omit: { traffic: true, tuning: true } });
  const countsOf = await countOlts(olts.map(({ id }) => id));
  const matching = olts
    .map((olt) => viewOlt(olt, countsOf(olt.id)))
    .filter(({ name, host, system }) => matchesWords(q, [name, host, system?.name, system?.location]))
    .filter(({ condition }) =>
      state === "attention" ? ["warn", "bad"].includes(condition.tone) : !state || condition.code === state,
    )
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
  return sliceOf(matching, slice);
}

export async function listOltNames(): Promise<string[]> {
  const olts = await db().olt.findMany({ select: { name: true } });
  return olts.map(({ name }) => name).sort((a, b) => naturalOrder.compare(a, b));
}
