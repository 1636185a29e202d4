import type { Olt } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { awaitsSyncAfterRestore } from "@/lib/inventory/write-hold";
import type { Refusal } from "../causes";
import type { PlanPart } from "./plan";

/** New rows wait for the first sync, or they could take a port or a key that is in use. */
export function refusalUnlessAdopted(olt: Olt): Refusal | undefined {
  if (awaitsSyncAfterRestore(olt)) {
    const detail = `${olt.name} has not been synced since the restore, so Lineup does not know what it holds.`;
    return { cause: "conflict", detail, field: "olt" };
  }
  if (olt.root !== null) return undefined;
  const detail =
    olt.cachedAt === null
      ? `${olt.name} has not been synced yet, so Lineup does not know what it holds.`
      : `${olt.name} does not implement CHANNEL-CHANGE-MIB.`;
  return { cause: "conflict", detail, field: "olt" };
}

/** A request about one thing is turned down whole, at its field, and leaves no failed change behind. */
export function turnDown(refusal: Refusal): never {
  const isAboutInput = refusal.cause === "invalid" || refusal.cause === "not-carried";
  throw new LineupError(isAboutInput ? "invalid" : "conflict", refusal.detail, refusal.field);
}

export async function* turningDownRefusals(
  parts: AsyncIterable<PlanPart>,
  reword: (refusal: Refusal, olt: Olt) => Refusal = (refusal) => refusal,
): AsyncGenerator<PlanPart> {
  for await (const part of parts) {
    const refusal = [...(part.channels ?? []), ...(part.customers ?? [])].find(
      (step) => step.refusal,
    )?.refusal;
    if (refusal) turnDown(reword(refusal, part.olt));
    yield part;
  }
}
