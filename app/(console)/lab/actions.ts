"use server";

import { action } from "@/lib/http/action";
import { sendLabCommand } from "@/lib/lab/lab-client";
import { labCommand } from "@/lib/lab/protocol";

export const labAction = action({ role: "operator", input: labCommand }, ({ input }) =>
  sendLabCommand(input),
);
