import { isDeepStrictEqual } from "node:util";
import { db } from "@/lib/db/client";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { standingKeys } from "@/lib/entitlements/wanted";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { customerInstance } from "@/lib/mib/row-index";
import { confirmOrders, type RowOutcome } from "@/lib/ppv/confirm-orders";
import { loadIntent } from "../edit";
import { keysInScope } from "../scope";
import { claim, jobFor, type TargetJob } from "./claim";
import { cacheCustomers, type Outcome } from "./confirm";
import { customerJobFor, type CustomerJob } from "./customer-job";
import { writeCustomers } from "./customer-writer";
import type { Slice, Target } from "./next-slice";
import type { Obstacle } from "./rounds";
import { readEntries } from "./timed/own-entries";
import { cacheLinks } from "./timed/read-links";
import { tidyEntries } from "./timed/tidy-entries";

/** Confirming or moving the customer ends the wait at once. This is only how often it is looked at. */
const PORT_CHANGE_RETRY_MS = 3_600_000;

type Job = TargetJob & CustomerJob;

export async function writeCustomerSlice(visit: OltVisit, slice: Slice): Promise<Outcome> {
  const { lineup } = slice;
  const turns = slice.targets.map((target) => ({ target, obstacle: reasonToWait(target, slice) }));
  const held = turns.flatMap(({ target, obstacle }) =>
    obstacle ? [{ ...jobFor(visit, target), obstacle }] : [],
  );
  const jobs = turns.flatMap(({ target, obstacle }) => (obstacle ? [] : [customerJob(visit, slice, target)]));

  const obstacleTo = await writeCustomers(visit, {
    lineup,
    jobs,
    claim: (owing) => claim(visit, slice, owing),
    isBulk: slice.isBulk,
    distrust: jobs.some(({ target }) => target.status === "pending"),
  });
  const results = jobs.map((job) =>
    Object.assign(job, { obstacle: obstacleTo(job), remark: remarkOn(job, slice) }),
  );
  await cacheLinks(db(), visit, jobs);
  if (jobs.some(({ entryIds, links }) => entryIds.length > links.size))
    await tidyEntries(visit, await readEntries(visit));
  return {
    slice,
    jobs,
    results: [...results, ...held],
    storeRows: async (tx) => {
      await cacheCustomers(tx, visit, jobs);
      await confirmOrders(
        tx,
        lineup,
        results.flatMap((result) => outcomeOf(result, slice)),
      );
    },
  };
}

function outcomeOf({ index, scope, obstacle }: Job & { obstacle?: Obstacle }, slice: Slice): RowOutcome[] {
  const customer = slice.wanted.get(customerInstance(index));
  if (!customer?.intent.eventIds.length || obstacle?.until) return [];
  return [
    {
      customerId: customer.id,
      sold: customer.intent,
      keys: keysInScope(scope, slice.lineup),
      problem: obstacle?.detail ?? null,
    },
  ];
}

function reasonToWait(target: Target, { wanted, unsettled, lineup }: Slice): Obstacle | undefined {
  const portChange = wanted.get(customerInstance(target))?.portChange ?? null;
  if (portChange !== null) return portChanged(portChange);
  if (!unsettled || keysInScope(target.scope, lineup).intersect(unsettled.keys).isEmpty) return undefined;
  return {
    cause: "channel-pending",
    detail: "This waits for a change to one of the OLT's channels.",
    until: unsettled.until,
  };
}

export function portChanged(portChange: string): Obstacle {
  return {
    cause: "port-changed",
    detail: `${portChange} Writes wait until the port is confirmed or the customer is moved.`,
    until: new Date(Date.now() + PORT_CHANGE_RETRY_MS),
  };
}

function customerJob(visit: OltVisit, slice: Slice, target: Target): Job {
  const instance = customerInstance(target);
  const job = jobFor(visit, target);
  const [intent, row] = [slice.wanted.get(instance)?.intent ?? null, slice.cached.get(instance) ?? null];
  return Object.assign(
    customerJobFor(target, { intent, row, scope: target.scope, attempts: job.attempts }),
    job,
  );
}

/** Says so where the row is right by the latest intent, yet not what this change asked for. */
function remarkOn({ target, intent, timedKeys }: Job, { lineup }: Slice): string | undefined {
  if (wasSuperseded(target, intent)) return "A later change had already altered this again.";
  const open =
    intent && timedKeys?.intersect(keysInScope(target.scope, lineup)).minus(standingKeys(intent, lineup));
  return open && !open.isEmpty ? "A running timed entry keeps this viewable until it stops." : undefined;
}

function wasSuperseded({ after, scope }: Target, intent: CustomerIntent | null): boolean {
  if (after === null || intent === null) return (after === null) !== (intent === null);
  const asked = { ...intent, ...loadIntent(after) };
  return (
    !asked.grants.xor(intent.grants).intersect(scope.grants).isEmpty ||
    scope.packageIds.some((id) => asked.packageIds.includes(id) !== intent.packageIds.includes(id)) ||
    scope.fields.some(
      (field) => field in intent && !isDeepStrictEqual(asked[field], intent[field as keyof CustomerIntent]),
    )
  );
}
