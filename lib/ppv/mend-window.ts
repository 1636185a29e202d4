import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { submitChange } from "@/lib/changes/submit-change";
import type { Span } from "@/lib/changes/write/timed/own-entries";
import { db } from "@/lib/db/client";
import type { OwnTimedEntry } from "@/lib/db/generated/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import type { OltVisit } from "@/lib/inventory/visit-olt";

/** An OLT that will not be mended is not asked again sooner than this. */
const MEND_EVERY_MS = 60_000;

/** One customer of an entry was found wrong, so every order behind that entry is read and put right. */
export async function mendWindow(
  { olt }: OltVisit,
  { record, span, key, lineup }: { record: OwnTimedEntry; span: Span; key: number; lineup: ChannelLineup },
): Promise<void> {
  const { oltId, entryId, mendedAt } = record;
  if (mendedAt && Date.now() - mendedAt.getTime() < MEND_EVERY_MS) return;
  await db().ownTimedEntry.updateMany({ where: { oltId, entryId }, data: { mendedAt: new Date() } });
  const runs = await db().ppvRun.findMany({ where: { oltId, closeCheckedAt: null } });
  for (const { eventId } of runs) {
    const event = lineup.schedule.events.get(eventId);
    if (!event || lineup.withId(event.channelId)?.key !== key) continue;
    if (event.closesAt.getTime() < span.start || event.opensAt.getTime() > span.stop) continue;
    await submitChange({
      actor: LINEUP_ITSELF,
      request: { action: "check-event", event: eventId, olts: [olt.name], occasion: "clock" },
    });
  }
}
