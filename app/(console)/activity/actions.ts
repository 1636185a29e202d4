"use server";

import { z } from "zod";
import { cancelChange } from "@/lib/changes/cancel-change";
import { getChange } from "@/lib/changes/get-change";
import { previewChange } from "@/lib/changes/preview-change";
import { changeRequest } from "@/lib/changes/request";
import { submitChange } from "@/lib/changes/submit-change";
import { action } from "@/lib/http/action";
import { timeInput } from "@/lib/time-input";

const submission = z.strictObject({
  request: changeRequest,
  idempotencyKey: z.string().min(1).max(200),
  runAt: timeInput.transform((time) => new Date(time)).optional(),
});

export const previewChangeAction = action({ role: "operator", input: changeRequest }, ({ actor, input }) =>
  previewChange({ actor, request: input }),
);

export const submitChangeAction = action({ role: "operator", input: submission }, ({ actor, input }) =>
  submitChange({ actor, ...input }),
);

export const cancelChangeAction = action({ role: "operator", input: z.guid() }, ({ actor, input }) =>
  cancelChange({ actor, id: input }),
);

export const getChangeAction = action({ role: "viewer", input: z.guid() }, ({ input }) =>
  getChange({ id: input }),
);
