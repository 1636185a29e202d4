import type { z } from "zod";
import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { lockCatalog } from "@/lib/catalog/catalog-lock";
import { channelAddress } from "@/lib/changes/requests/fields";
import { eventDetails } from "@/lib/changes/requests/ppv-requests";
import { db } from "@/lib/db/client";
import type { PpvEvent } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { auditedEvent, eventTimesOf, refusePastStop } from "./event-times";

export const newEvent = eventDetails
  .partial({ leadInMinutes: true, overrunMinutes: true, timeZone: true })
  .extend({ channel: channelAddress });

/** An event without orders is nothing to an OLT, so this writes to none. */
export function createEvent({
  actor,
  ...input
}: z.infer<typeof newEvent> & { actor: Actor }): Promise<PpvEvent> {
  const {
    title,
    channel: address,
    start,
    stop,
    leadInMinutes = 0,
    overrunMinutes = 0,
    timeZone = "UTC",
  } = input;
  return db().$transaction(async (tx) => {
    const times = eventTimesOf({ start, stop, leadInMinutes, overrunMinutes });
    refusePastStop(times.stop);
    await lockCatalog(tx, "read");
    const channel = await tx.channel.findUnique({ where: { address } });
    if (!channel) throw new LineupError("invalid", `There is no channel at ${address}.`, "channel");
    if (!channel.premium)
      throw new LineupError("invalid", `${channel.name} is free, so there is nothing to sell.`, "channel");
    const event = await tx.ppvEvent.create({
      data: {
        title,
        timeZone,
        ...times,
        channelId: channel.id,
        address,
        channelName: channel.name,
        createdBy: actor.name,
      },
    });
    await recordAudit(tx, {
      actor,
      action: "ppv.create",
      subject: title,
      summary: `Scheduled ${title} on ${channel.name}`,
      after: { channel: address, ...auditedEvent(event) },
    });
    await notify(tx, "catalog");
    return event;
  });
}
