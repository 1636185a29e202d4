import { getIntakeStatus } from "@/lib/events/intake-status";
import { editTrapSettings, trapSettings } from "@/lib/events/trap-settings";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer" }, getIntakeStatus);

export const PATCH = route({ role: "admin", body: trapSettings.partial() }, async ({ actor, body }) => {
  await editTrapSettings({ actor, edit: body });
  return getIntakeStatus();
});
