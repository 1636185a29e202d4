import { recordAudit } from "@/lib/audit/record-audit";
import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { updateRows } from "@/lib/db/bulk";
import { db, type Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { storeObservedCustomers } from "@/lib/entitlements/observed";
import {
  differsFromIntent,
  loadDrifting,
  refreshChannelDrift,
  refreshCustomerDrift,
} from "@/lib/entitlements/refresh-drift";
import { judgeConfiguration } from "@/lib/inventory/sync/configuration-loss";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { isMisadopted } from "@/lib/inventory/write-hold";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import { takePulse } from "@/lib/system/pulse";
import { dropClaims, endedAmong } from "../claims";
import { tallyOf } from "../counts";
import { countEnded, lockChange } from "../end-targets";
import { storeScope } from "../scope";
import { counted } from "../words";
import type { CustomerJob } from "./customer-job";
import type { Slice } from "./next-slice";
import { verdictOn, type Result } from "./verdict";

/** What became of a slice at the OLT. */
export interface Outcome {
  slice: Slice;
  results: Result[];
  storeRows?: (tx: Database) => Promise<void>;
  /** What was read, for a slice of customers. */
  jobs?: CustomerJob[];
}

/** Step 4 of every change: what was read back, each target's verdict and the drift, stored together. */
export async function confirm(visit: OltVisit, { slice, results, storeRows, jobs }: Outcome): Promise<void> {
  if (results.some(({ obstacle }) => obstacle)) await takePulse(visit);
  const { olt } = visit;
  await db().$transaction(async (tx) => {
    await lockChange(tx, slice.changeId);
    await storeRows?.(tx);
    const open = await withoutCancelled(tx, results);
    const settledAt = new Date(Date.now() + visit.settings.settleMs);
    const verdicts = open.map((result) => ({ result, verdict: verdictOn(result, settledAt) }));
    await storeVerdicts(tx, visit, verdicts);

    if (slice.kind === "channels") await refreshChannelDrift(tx, olt.id);
    const indexes = slice.kind === "channels" ? undefined : await mayHaveDrift(tx, { olt, slice, jobs });
    await refreshCustomerDrift(tx, { olt, indexes });
    await dropClaims(tx, slice.claimIds);
    await auditMending(tx, { olt: olt.name, changeId: slice.changeId, results: open });
    const ended = verdicts.filter(({ result }) => result.target.status === "pending");
    await countEnded(tx, { ...slice, ended: tallyOf(ended.map(({ verdict }) => verdict.status)) });
  });
  await judgeConfiguration(db(), olt);
}

/** Puts the jobs' latest reads in the cache, where a walk that is under way must not replace them. */
export async function cacheCustomers(tx: Database, visit: OltVisit, jobs: CustomerJob[]): Promise<void> {
  for (const { index } of jobs) visit.reread.customers.add(customerInstance(index));
  await storeObservedCustomers(tx, {
    oltId: visit.olt.id,
    found: jobs.map(({ row }) => row).filter((row) => row !== null),
    gone: jobs.filter(({ row }) => !row).map(({ index }) => index),
  });
}

/** Most rows of a slice are right and were before, and need not be loaded again to be judged. */
async function mayHaveDrift(
  tx: Database,
  { olt, slice, jobs = [] }: Pick<Outcome, "slice" | "jobs"> & { olt: Olt },
): Promise<CustomerIndex[]> {
  const differs = differsFromIntent(olt, slice.lineup);
  const right = new Set(jobs.filter((job) => !differs(job)).map(({ index }) => customerInstance(index)));
  for (const index of await loadDrifting(tx, { oltId: olt.id, indexes: slice.targets }))
    right.delete(customerInstance(index));
  return slice.targets.filter((target) => !right.has(customerInstance(target)));
}

/** A target may have been cancelled, or abandoned with its OLT, since the slice was taken. */
async function withoutCancelled(tx: Database, results: Result[]): Promise<Result[]> {
  const ended = await endedAmong(
    tx,
    results.map(({ target }) => target.id),
  );
  return results.filter(({ target }) => target.status !== "pending" || !ended.has(target.id));
}

async function storeVerdicts(
  tx: Database,
  visit: OltVisit,
  verdicts: { result: Result; verdict: ReturnType<typeof verdictOn> }[],
): Promise<void> {
  const key = ["id"] as const;
  const now = new Date();
  const rows = verdicts.map(({ result: { target }, verdict }) => ({
    id: target.id,
    sent: target.sent,
    ...verdict,
    ...(target.status === "pending" && { endedAt: verdict.status === "pending" ? null : now }),
  }));
  await updateRows(tx, "ChangeTarget", { key, rows });

  const widened = isMisadopted(visit.olt)
    ? []
    : verdicts.filter(({ result }) => result.attempts.mayOverwriteLate);
  await updateRows(tx, "ChangeTarget", {
    key,
    rows: widened.map(({ result: { target } }) => ({
      id: target.id,
      scope: storeScope({ ...target.scope, everything: true }),
    })),
  });
}

async function auditMending(
  tx: Database,
  { olt, changeId, results }: { olt: string; changeId: string; results: Result[] },
): Promise<void> {
  const mended = results.filter(
    ({ target, claimed, obstacle }) => target.status !== "pending" && claimed && !obstacle,
  );
  if (mended.length === 0) return;
  await recordAudit(tx, {
    actor: LINEUP_ITSELF,
    action: "change.mend",
    subject: olt,
    summary: `Mended ${counted(mended.length, "row")} on ${olt} after a write that had timed out`,
    changeId,
  });
}
