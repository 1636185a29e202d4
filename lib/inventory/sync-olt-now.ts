import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { findOlt } from "./find-olt";
import { getOlt } from "./get-olt";
import type { OltView } from "./olt-view";
import { requestSync, waitForSync } from "./request-sync";

/** Asks for a fresh walk, and answers when it has ended or after `waitSeconds`. */
export async function syncOltNow({
  name,
  waitSeconds = 0,
}: {
  name: string;
  waitSeconds?: number;
}): Promise<OltView> {
  const olt = await findOlt(db(), name);
  if (olt.paused) throw new LineupError("conflict", `${name} is paused. Resume it to sync it.`);
  await db().$transaction((tx) => requestSync(tx, olt.id));
  await waitForSync({ oltId: olt.id, seconds: waitSeconds });
  return getOlt({ name });
}
