"use server";

import { z } from "zod";
import { action } from "@/lib/http/action";
import { addOlt } from "@/lib/inventory/add-olt";
import { editOlt } from "@/lib/inventory/edit-olt";
import { forgetTuning } from "@/lib/inventory/forget-tuning";
import { connectionTrial, newOlt, oltEdit } from "@/lib/inventory/olt-input";
import { pauseOlt, resumeOlt } from "@/lib/inventory/pause-olt";
import { removeOlt } from "@/lib/inventory/remove-olt";
import { syncOltNow } from "@/lib/inventory/sync-olt-now";
import { readoptOlt } from "@/lib/inventory/sync/readopt-olt";
import { testConnection } from "@/lib/inventory/test-connection";
import { refreshSystem } from "@/lib/system/get-system";

const named = z.strictObject({ name: z.string() });

export const addOltAction = action({ role: "admin", input: newOlt }, ({ actor, input }) =>
  addOlt({ actor, ...input }),
);

export const editOltAction = action(
  { role: "admin", input: oltEdit.extend({ olt: z.string() }) },
  ({ actor, input: { olt, ...edit } }) => editOlt({ actor, name: olt, edit }),
);

export const testConnectionAction = action({ role: "admin", input: connectionTrial }, ({ input }) =>
  testConnection(input),
);

export const syncOltAction = action({ role: "operator", input: named }, ({ input }) => syncOltNow(input));

export const refreshSystemAction = action({ role: "operator", input: named }, ({ input }) =>
  refreshSystem(input),
);

export const pauseOltAction = action({ role: "admin", input: named }, ({ actor, input }) =>
  pauseOlt({ actor, ...input }),
);

export const resumeOltAction = action({ role: "admin", input: named }, ({ actor, input }) =>
  resumeOlt({ actor, ...input }),
);

export const removeOltAction = action({ role: "admin", input: named }, ({ actor, input }) =>
  removeOlt({ actor, ...input }),
);

export const readoptOltAction = action({ role: "admin", input: named }, ({ actor, input }) =>
  readoptOlt({ actor, ...input }),
);

export const forgetTuningAction = action({ role: "admin", input: named }, ({ actor, input }) =>
  forgetTuning({ actor, ...input }),
);
