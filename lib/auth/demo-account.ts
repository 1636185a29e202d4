import { db } from "@/lib/db/client";
import { deriveKey } from "@/lib/db/secrets";
import { LINEUP_ITSELF } from "./actor";
import { isPasswordOf } from "./passwords";
import { createUser, editUser } from "./users";

const EMAIL = "demo@lineup.example";

/**
 * The password follows from this installation's secret, so it can be printed at every start without
 * being stored. Whatever was done to the account in the demo is undone, so that what is printed works.
 */
export async function ensureDemoAccount(): Promise<{ email: string; password: string }> {
  const password = deriveKey("demo password").toString("hex", 0, 8);
  const user = await db().user.findUnique({ where: { email: EMAIL } });

  if (!user) {
    await createUser({ actor: LINEUP_ITSELF, email: EMAIL, role: "admin", password });
  } else {
    const reset = (await isPasswordOf(user, password)) ? {} : { password };
    await editUser({ actor: LINEUP_ITSELF, id: user.id, role: "admin", disabled: false, ...reset });
  }
  return { email: EMAIL, password };
}
