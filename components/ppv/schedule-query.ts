import { z } from "zod";
import { channelAddress } from "@/lib/changes/requests/fields";
import { eventDetails } from "@/lib/changes/requests/ppv-requests";
import { listFields } from "@/lib/db/list";
import { calendarDate } from "@/lib/ppv/calendar";

/** What the URL of the schedule may hold. Its dates are in the zone shown, and `to` is included. */
export const scheduleQuery = z.object({
  tab: z.enum(["list", "archive"]).optional().catch(undefined),
  zone: eventDetails.shape.timeZone.optional(),
  span: z.enum(["day", "week"]).optional(),
  date: calendarDate.optional(),
  q: z.string().max(200).optional(),
  channel: channelAddress.optional(),
  from: calendarDate.optional(),
  to: calendarDate.optional(),
  cursor: listFields.cursor,
});
export type ScheduleQuery = z.infer<typeof scheduleQuery>;
