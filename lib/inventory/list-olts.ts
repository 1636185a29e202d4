import { z } from "zod";
import { db } from "@/lib/db/client";
import type { List, Paging } from "@/lib/db/list";
import { sliceOf } from "@/lib/db/offset-list";
import { matchesWords, naturalOrder } from "@/lib/db/text-search";
import { countOlts } from "./olt-counts";
import { viewOlt, type OltView } from "./olt-view";

export const oltFilter = z.strictObject({
  /** Words of a name, a host, or the device's own name or location. */
  q: z.string().max(200).optional(),
  /** "attention" is anything that somebody should look at. */
  state: z.enum(["attention", "paused", "ok"]).optional(),
});
export type OltFilter = z.infer<typeof oltFilter>;

export async function listOlts({ q, state, ...paging }: OltFilter & Paging = {}): Promise<List<OltView>> {
  const matching = (await listAllOlts())
    .filter(({ name, host, system }) => matchesWords(q, [name, host, system?.name, system?.location]))
    .filter(({ condition }) =>
      state === "attention" ? ["warn", "bad"].includes(condition.tone) : !state || condition.code === state,
    );
  return sliceOf(matching, paging);
}

/** The whole fleet, in the order of its names. */
export async function listAllOlts(): Promise<OltView[]> {
  const olts = await db().olt.findMany({ omit: { traffic: true, tuning: true } });
  const countsOf = await countOlts(olts.map(({ id }) => id));
  return olts
    .map((olt) => viewOlt(olt, countsOf(olt.id)))
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
}

export async function listOltNames(): Promise<string[]> {
  const olts = await db().olt.findMany({ select: { name: true } });
  return olts.map(({ name }) => name).sort((a, b) => naturalOrder.compare(a, b));
}
