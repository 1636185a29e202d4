"use server";

import { z } from "zod";
import { newUser, userEdit } from "@/lib/auth/inputs";
import { createUser, editUser } from "@/lib/auth/users";
import { action } from "@/lib/http/action";

export const createUserAction = action({ role: "admin", input: newUser }, ({ actor, input }) =>
  createUser({ actor, ...input }),
);

export const editUserAction = action(
  { role: "admin", input: userEdit.extend({ id: z.string() }) },
  ({ actor, input }) => editUser({ actor, ...input }),
);
