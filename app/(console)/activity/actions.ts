"use server";

import { z } from "zod";
import { getChange } from "@/lib/changes/get-change";
import { previewChange } from "@/lib/changes/preview-change";
import { changeRequest } from "@/lib/changes/request";
import { submitChange } from "@/lib/changes/submit-change";
import { action } from "@/lib/http/action";

const submission = z.strictObject({ request: changeRequest, idempotencyKey: z.string().min(1).max(200) });

export const previewChangeAction = action({ role: "operator", input: changeRequest }, ({ input }) =>
  previewChange({ request: input }),
);

export const submitChangeAction = action({ role: "operator", input: submission }, ({ actor, input }) =>
  submitChange({ actor, ...input }),
);

export const getChangeAction = action({ role: "viewer", input: z.guid() }, ({ input }) =>
  getChange({ id: input }),
);
