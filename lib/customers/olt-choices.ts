import { db } from "@/lib/db/client";
import { naturalOrder } from "@/lib/db/text-search";
import { featuresOf } from "@/lib/inventory/connection";
import type { Features } from "@/lib/mib/channel-change";

export interface OltChoice {
  name: string;
  features: Features;
}

/** The OLTs on which a customer can be: those where the MIB has been found. */
export async function listOltChoices(): Promise<OltChoice[]> {
  const olts = await db().olt.findMany({
    where: { root: { not: null } },
    select: { name: true, features: true, settings: true },
  });
  return olts
    .map((olt) => ({ name: olt.name, features: featuresOf(olt) }))
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
}
