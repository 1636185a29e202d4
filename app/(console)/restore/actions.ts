"use server";

import { z } from "zod";
import { releaseChange } from "@/lib/backup/release-change";
import { oltRelease, releaseOlt } from "@/lib/backup/release-olt";
import { action } from "@/lib/http/action";

export const releaseOltAction = action(
  { role: "admin", input: oltRelease.extend({ name: z.string() }) },
  ({ actor, input }) => releaseOlt({ actor, ...input }),
);

export const releaseChangeAction = action({ role: "admin", input: z.guid() }, ({ actor, input }) =>
  releaseChange({ actor, id: input }),
);
