import { isDeepStrictEqual } from "node:util";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { wantedKeys } from "@/lib/entitlements/wanted";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { customerInstance } from "@/lib/mib/row-index";
import { loadIntent } from "../edit";
import { keysInScope } from "../scope";
import { claim, jobFor, type TargetJob } from "./claim";
import { cacheCustomers, confirm } from "./confirm";
import type { CustomerJob } from "./customer-needs";
import { writeCustomers } from "./customer-writer";
import type { Slice, Target } from "./next-slice";
import type { Obstacle } from "./rounds";

/** Confirming or moving the customer ends the wait at once. This is only how often it is looked at. */
const PORT_CHANGE_RETRY_MS = 3_600_000;

type Job = TargetJob & CustomerJob;

export async function writeCustomerSlice(visit: OltVisit, slice: Slice): Promise<void> {
  const { lineup } = slice;
  const portChangeOf = (target: Target): string | null =>
    slice.wanted.get(customerInstance(target))?.portChange ?? null;
  const held = slice.targets.flatMap((target) => {
    const portChange = portChangeOf(target);
    return portChange === null ? [] : [{ ...jobFor(visit, target), obstacle: portChanged(portChange) }];
  });
  const jobs = slice.targets
    .filter((target) => portChangeOf(target) === null)
    .map((target) => customerJob(visit, slice, target));

  const obstacleTo = await writeCustomers(visit, {
    lineup,
    jobs,
    claim: (owing) => claim(visit, slice, owing),
    distrust: jobs.some(({ target }) => target.status === "pending"),
  });
  const results = jobs.map((job) => ({ ...job, obstacle: obstacleTo(job), remark: remarkOn(job, slice) }));
  await confirm(visit, {
    slice,
    results: [...results, ...held],
    storeRows: (tx) => cacheCustomers(tx, visit, jobs),
  });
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
  return {
    ...jobFor(visit, target),
    index: { onu: target.onu, port: target.port },
    scope: target.scope,
    intent: slice.wanted.get(instance)?.intent ?? null,
    row: slice.cached.get(instance) ?? null,
  };
}

/** Says so where the row is right by the latest intent, yet not what this change asked for. */
function remarkOn({ target, intent, timedKeys }: Job, { lineup }: Slice): string | undefined {
  if (wasSuperseded(target, intent)) return "A later change had already altered this again.";
  const open =
    intent && timedKeys?.intersect(keysInScope(target.scope, lineup)).minus(wantedKeys(intent, lineup));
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
