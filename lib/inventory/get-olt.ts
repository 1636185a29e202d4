import { db } from "@/lib/db/client";
import { findOlt } from "./find-olt";
import { countOlts } from "./olt-counts";
import { viewOlt, type OltView } from "./olt-view";

export async function getOlt({ name }: { name: string }): Promise<OltView> {
  const olt = await findOlt(db(), name);
  const countsOf = await countOlts([olt.id]);
  return viewOlt(olt, countsOf(olt.id));
}
