"use server";

import { z } from "zod";
import { acknowledgeEvents, acknowledgement, eventIds } from "@/lib/events/acknowledge-events";
import { repairDenied } from "@/lib/events/repair-denied";
import { editTrapSettings, trapSettings } from "@/lib/events/trap-settings";
import { askTrapSwitch } from "@/lib/events/trap-switch";
import { action } from "@/lib/http/action";

export const acknowledgeAction = action({ role: "operator", input: acknowledgement }, ({ actor, input }) =>
  acknowledgeEvents({ actor, ...input }),
);

export const repairDeniedAction = action(
  { role: "operator", input: z.strictObject({ id: eventIds.element }) },
  ({ actor, input }) => repairDenied({ actor, ...input }),
);

export const editTrapSettingsAction = action({ role: "admin", input: trapSettings }, ({ actor, input }) =>
  editTrapSettings({ actor, edit: input }),
);

export const readTrapSwitchAction = action(
  { role: "operator", input: z.strictObject({ name: z.string() }) },
  ({ actor, input }) => askTrapSwitch({ actor, ...input }),
);

export const setTrapSwitchAction = action(
  { role: "admin", input: z.strictObject({ name: z.string(), enabled: z.boolean() }) },
  ({ actor, input }) => askTrapSwitch({ actor, ...input }),
);
