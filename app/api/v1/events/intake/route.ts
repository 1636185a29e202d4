import { getIntakeStatus } from "@/lib/events/intake-status";
import { editTrapSettings, trapSettings } from "@/lib/events/trap-settings";
import { route } from "@/lib/http/route";
import { intake } from "@/lib/openapi/answers/traps";

export const GET = route(
  { summary: "Read the state of trap intake", role: "viewer", answer: intake },
  getIntakeStatus,
);

export const PATCH = route(
  {
    summary: "Edit the trap settings",
    role: "admin",
    body: trapSettings.partial(),
    answer: intake,
    example: { body: { retentionDays: 60 } },
  },
  async ({ actor, body }) => {
    await editTrapSettings({ actor, edit: body });
    return getIntakeStatus();
  },
);
