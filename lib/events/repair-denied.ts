import type { Actor } from "@/lib/auth/actor";
import type { ChangeView } from "@/lib/changes/get-change";
import type { ChangeRequest } from "@/lib/changes/request";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { refreshAlarms } from "./refresh-alarms";

const WAIT_SECONDS = 3;

/** Gives a denied customer what they paid for. It needs no preview, since their other drift is left alone. */
export async function repairDenied({ actor, id }: { actor: Actor; id: string }): Promise<ChangeView> {
  const [denied] = await db().$queryRaw<{ olt: string; onu: number; port: number; kind: string | null }[]>`
    SELECT o.name AS olt, e.onu::float8, e.port::float8, d.kind::text
    FROM "Event" e JOIN "Olt" o ON o.id = e."oltId"
    LEFT JOIN "CustomerDrift" d
      ON (d."oltId", d.onu, d.port) = (e."oltId", e.onu, e.port) AND d.kind IN ('missing', 'missingRow')
    WHERE e.id = ${id}::bigint AND cause = 'missing-entitlement' AND "clearedAt" IS NULL`;
  if (!denied)
    throw new LineupError("conflict", "This customer no longer lacks anything that they paid for.");

  const { kind, ...place } = denied;
  // The bit of a running order is not drift, and only a repair of the whole row restores it.
  const request: ChangeRequest = kind
    ? { action: "push-drift", rows: [{ ...place, kind: kind === "missing" ? "missing" : "missing-row" }] }
    : { action: "repair", customers: [place] };
  const change = await submitChange({ actor, request, waitSeconds: WAIT_SECONDS });
  await refreshAlarms();
  return change;
}
