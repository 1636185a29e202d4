import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/db/client";
import { noticeRestart } from "@/lib/inventory/sync/notice-restart";
import { isOltFailure, type OltVisit } from "@/lib/inventory/visit-olt";
import { isWatchDue, watchEntries } from "@/lib/ppv/watch-entries";
import { isRequestFailure, type SnmpError } from "@/lib/snmp/errors";
import { writeSystemTargets } from "@/lib/system/change/write-system";
import { takePulse } from "@/lib/system/pulse";
import { settleLeftClaims } from "../claims";
import { mayHaveWork, releaseOutdatedHolds } from "./choose-work";
import { jobFor } from "./claim";
import { confirm, type Outcome } from "./confirm";
import { nextSlice, type Slice } from "./next-slice";
import { FIRST_SLICE_ROWS, nextSliceRows } from "./slice-size";
import { writeChannelSlice } from "./write-channel-slice";
import { writeCustomerSlice } from "./write-customer-slice";

/** How soon a change made during a walk is noticed. */
const LOOK_EVERY_MS = 100;

/** Step 3 of every change: writes one OLT's pending targets, a slice at a time, until none is due. */
export async function writePending(visit: OltVisit, until?: AbortSignal): Promise<void> {
  let rows = FIRST_SLICE_ROWS;
  while (!until?.aborted) {
    await watchEntries(visit);
    if (!(await mayHaveWork(db(), visit.olt.id))) return;
    await writeSystemTargets(visit);
    await settleLeftClaims(db(), visit.olt.id);
    const slice = await nextSlice(visit, { rows });
    if (slice) rows = await writeRun(visit, { first: slice, rows, until });
    else if (!(await releaseOutdatedHolds(db(), visit.olt.id))) return;
  }
}

/**
 * Writes slices of one change for as long as nothing else is due, and returns the size that suits the OLT.
 * No two of them share a row, so one is confirmed in the database while the next is at the OLT.
 */
async function writeRun(
  visit: OltVisit,
  run: { first: Slice; rows: number; until?: AbortSignal },
): Promise<number> {
  let { rows } = run;
  let slice: Slice | null = run.first;
  let confirming: Promise<void> | undefined;
  try {
    // A restart may have put customers on hold, so the slice is taken again after one.
    while (slice && !(await noticeRestart(visit))) {
      const startedAt = performance.now();
      const outcomes = await writeSlice(visit, slice);
      const isFull: boolean = slice.kind === "customers" && slice.targets.length === rows;
      if (isFull) rows = nextSliceRows({ rows, ms: performance.now() - startedAt });
      await confirming;
      confirming = confirmAll(visit, outcomes);
      // Its failure is thrown where it is awaited, and must not count as unhandled until then.
      confirming.catch(() => undefined);
      const goesOn: boolean =
        isFull && outcomes.length === 1 && !run.until?.aborted && !isWatchDue(visit.olt);
      slice = goesOn ? await nextSlice(visit, { rows, follows: slice }) : null;
    }
  } finally {
    await confirming;
  }
  return rows;
}

async function confirmAll(visit: OltVisit, outcomes: Outcome[]): Promise<void> {
  for (const outcome of outcomes) await confirm(visit, outcome);
}

/** For a visit that is there to sync. If the OLT fails the writes they stay pending, and the sync goes on. */
export async function writeAlongside(visit: OltVisit, until?: AbortSignal): Promise<void> {
  try {
    await writePending(visit, until);
  } catch (error) {
    if (!isOltFailure(error)) throw error;
  }
}

/** Lets changes through while the same visit walks the OLT, which can take minutes. */
export async function writeWhileWalking(visit: OltVisit, walking: AbortSignal): Promise<void> {
  while (!walking.aborted) {
    await writeAlongside(visit, walking);
    await sleep(LOOK_EVERY_MS, undefined, { signal: walking }).catch(() => undefined);
  }
}

async function writeSlice(visit: OltVisit, slice: Slice): Promise<Outcome[]> {
  try {
    return [await (slice.kind === "channels" ? writeChannelSlice : writeCustomerSlice)(visit, slice)];
  } catch (error) {
    if (!isRequestFailure(error)) throw error;
    await takePulse(visit);
    return failOnlyTheUnreadable(visit, slice, error);
  }
}

/** The OLT answers, but not for some row. Halving finds that row, so that it holds up no other. */
async function failOnlyTheUnreadable(visit: OltVisit, slice: Slice, error: SnmpError): Promise<Outcome[]> {
  const { targets } = slice;
  if (targets.length > 1) {
    // A claim on the whole stays, since it must outlast the first half's verdicts.
    const half = Math.ceil(targets.length / 2);
    return [
      ...(await writeSlice(visit, { ...slice, claimIds: [], targets: targets.slice(0, half) })),
      ...(await writeSlice(visit, { ...slice, claimIds: [], targets: targets.slice(half) })),
    ];
  }
  const obstacle = { cause: "unreadable", detail: error.message } as const;
  return [{ slice, results: targets.map((target) => ({ ...jobFor(visit, target), obstacle })) }];
}
