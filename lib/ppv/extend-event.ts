import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import type { ChangeView } from "@/lib/changes/get-change";
import { wholeNumber } from "@/lib/changes/requests/fields";
import { eventId } from "@/lib/changes/requests/ppv-requests";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { findEvent } from "./find-event";

export const extension = z.strictObject({
  event: eventId,
  minutes: wholeNumber("The extension in minutes", { min: 1, max: 1440 }),
  /** The stop as the operator saw it, so that two people who see the match run late extend it once. */
  seenStop: z.date(),
});

/** Counts from now once the stop has passed, as it has during an overrun. */
export async function extendEvent(
  options: z.infer<typeof extension> & { actor: Actor },
): Promise<ChangeView> {
  const { actor, event, minutes, seenStop } = options;
  const { title, stop } = await findEvent(db(), event);
  if (stop.getTime() !== seenStop.getTime())
    throw new LineupError(
      "conflict",
      `The stop of ${title} has just been moved. Look at it, then try again.`,
    );
  const later = new Date(Math.max(stop.getTime(), Date.now()) + minutes * 60_000);
  return submitChange({ actor, request: { action: "edit-event", event, stop: later.toISOString() } });
}
