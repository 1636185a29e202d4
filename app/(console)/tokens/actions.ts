"use server";

import { z } from "zod";
import { newToken } from "@/lib/auth/inputs";
import { createToken, revokeToken } from "@/lib/auth/tokens";
import { action } from "@/lib/http/action";

export const createTokenAction = action({ role: "admin", input: newToken }, ({ actor, input }) =>
  createToken({ actor, ...input }),
);

export const revokeTokenAction = action(
  { role: "admin", input: z.strictObject({ id: z.string() }) },
  ({ actor, input }) => revokeToken({ actor, ...input }),
);
