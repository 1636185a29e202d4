import { db } from "@/lib/db/client";

const EVENTS_OFFERED = 100;

export interface FilterChoices {
  olts: { name: string }[];
  channels: { address: string; name: string }[];
  packages: { name: string }[];
  /** The latest. */
  events: { id: number; title: string }[];
}

/** What customers can be filtered by. Free channels are left out, since nobody holds them. */
export async function listFilterChoices(): Promise<FilterChoices> {
  const orderBy = { name: "asc" } as const;
  const [olts, channels, packages, events] = await Promise.all([
    db().olt.findMany({ select: { name: true }, orderBy }),
    db().channel.findMany({ where: { premium: true }, select: { address: true, name: true }, orderBy }),
    db().package.findMany({ select: { name: true }, orderBy }),
    db().ppvEvent.findMany({
      select: { id: true, title: true },
      orderBy: { closesAt: "desc" },
      take: EVENTS_OFFERED,
    }),
  ]);
  return { olts, channels, packages, events };
}
