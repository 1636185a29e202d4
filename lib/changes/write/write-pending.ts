import { setTimeout as sleep } from "node:timers/promises";
import { noticeRestart } from "@/lib/inventory/sync/notice-restart";
import { isOltFailure, type OltVisit } from "@/lib/inventory/visit-olt";
import { watchEntries } from "@/lib/ppv/watch-entries";
import { SnmpError } from "@/lib/snmp/errors";
import { writeSystemTargets } from "@/lib/system/change/write-system";
import { jobFor } from "./claim";
import { confirm } from "./confirm";
import { nextSlice, type Slice } from "./next-slice";
import { writeChannelSlice } from "./write-channel-slice";
import { writeCustomerSlice } from "./write-customer-slice";

/** How soon a change made during a walk is noticed. */
const LOOK_EVERY_MS = 100;

/** Step 3 of every change: writes one OLT's pending targets, a slice at a time, until none is due. */
export async function writePending(visit: OltVisit, until?: AbortSignal): Promise<void> {
  while (!until?.aborted) {
    await watchEntries(visit);
    await writeSystemTargets(visit);
    const slice = await nextSlice(visit);
    if (!slice) return;
    // A restart may have put customers on hold, so the slice is taken again after one.
    if (!(await noticeRestart(visit))) await writeSlice(visit, slice);
  }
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

async function writeSlice(visit: OltVisit, slice: Slice): Promise<void> {
  try {
    await (slice.kind === "channels" ? writeChannelSlice : writeCustomerSlice)(visit, slice);
  } catch (error) {
    if (!(error instanceof SnmpError) || error.unreachable || error.code === "aborted") throw error;
    await failOnlyTheUnreadable(visit, slice, error);
  }
}

/** The OLT answers, but not for some row. Halving finds that row, so that it holds up no other. */
async function failOnlyTheUnreadable(visit: OltVisit, slice: Slice, error: SnmpError): Promise<void> {
  const { targets } = slice;
  if (targets.length > 1) {
    const half = Math.ceil(targets.length / 2);
    await writeSlice(visit, { ...slice, targets: targets.slice(0, half) });
    await writeSlice(visit, { ...slice, targets: targets.slice(half) });
    return;
  }
  const obstacle = { cause: "unreadable", detail: error.message } as const;
  await confirm(visit, { slice, results: targets.map((target) => ({ ...jobFor(visit, target), obstacle })) });
}
