import type { Actor } from "@/lib/auth/actor";
import { db, type Database } from "@/lib/db/client";
import { loadObservedChannels, loadObservedCustomers } from "@/lib/entitlements/observed";
import { customerInstance } from "@/lib/mib/row-index";
import { admitSystemChange } from "@/lib/system/change/admit";
import { previewSystemPart } from "@/lib/system/change/targets";
import type { Problem } from "./causes";
import { countsOf, tallyOf, type Counts } from "./counts";
import type { EditLine } from "./describe-edit";
import { altersIntent, isChangeInItself, storeEdit } from "./edit";
import { owedToChannel, owedToCustomer } from "./owed";
import type { ChannelStep, CustomerStep, PlanPart } from "./plan/plan";
import { planChange } from "./plan/plan-change";
import { labelOf, Reach } from "./plan/reach";
import type { ChangeRequest } from "./request";
import { reachesOlt } from "./scope";
import { waitingReason } from "./waiting-reason";

const EXAMPLES_PER_PROBLEM = 20;
const PORT_HELD = "The port changed across a restart, so this waits until it is confirmed or remapped.";

/**
 * A forecast from the cache. In its counts `pending` rows would be written, `unchanged` ones are
 * right already, and `failed` ones cannot be changed.
 */
export interface ChangePreview {
  id: null;
  status: "planned";
  summary: string;
  counts: Counts;
  /** How many of the rows counted are customers'. The rest are channels', or an ISAM's own. */
  customers: number;
  parts: PartPreview[];
  /** The OLT's name, where the request will have to give it as `confirm`. */
  confirm?: string;
}

export interface PartPreview {
  olt: string;
  counts: Counts;
  /** Why this OLT's share would not be written at once. */
  waiting: string | null;
  /** What the operator might not expect, and for how many rows. */
  notes: { text: string; count: number }[];
  /** Who cannot be changed and why, with the first few by name. */
  problems: (Problem & { count: number; examples: string[] })[];
  /** Only for a change to an ISAM itself: each value before and after, and what a wrong one can cut off. */
  edits?: EditLine[];
  risks?: string[];
}

/** With an `actor`, it is also turned down if they could not submit it. */
export function previewChange({
  request,
  actor,
}: {
  request: ChangeRequest;
  actor?: Actor;
}): Promise<ChangePreview> {
  return db().$transaction(
    async (tx) => {
      if (actor) await admitSystemChange(tx, { actor, request });
      const plan = await planChange({ tx, willRecord: false }, request);
      const reach = new Reach();
      const parts: PartPreview[] = [];
      for await (const part of plan.parts) {
        reach.add(part);
        parts.push(part.system ? previewSystemPart(part.olt, part.system) : await previewPart(tx, part));
      }
      const counts = countsOf(parts.map((part) => part.counts));
      const summary = plan.summarise(reach.toString());
      return {
        id: null,
        status: "planned",
        summary,
        counts,
        customers: reach.customers,
        parts,
        confirm: plan.confirm,
      };
    },
    { isolationLevel: "RepeatableRead" },
  );
}

interface Forecast {
  label: string;
  isRight: boolean;
  problem: Problem | undefined;
  notes: string[];
}

async function previewPart(tx: Database, part: PlanPart): Promise<PartPreview> {
  const forecasts = [...(await forecastChannels(tx, part)), ...(await forecastCustomers(tx, part))];
  const notes = new Map<string, number>();
  const problems = new Map<string, PartPreview["problems"][number]>();
  for (const { label, problem, notes: texts } of forecasts) {
    for (const text of texts) notes.set(text, (notes.get(text) ?? 0) + 1);
    if (!problem) continue;
    const group = problems.get(problem.detail) ?? {
      cause: problem.cause,
      detail: problem.detail,
      count: 0,
      examples: [],
    };
    problems.set(problem.detail, group);
    if (group.count++ < EXAMPLES_PER_PROBLEM) group.examples.push(label);
  }
  const statuses = forecasts.map(({ problem, isRight }) =>
    problem ? "failed" : isRight ? "unchanged" : "pending",
  );
  const isAdoption = [...(part.channels ?? []), ...(part.customers ?? [])].every(
    ({ scope }) => scope.intentOnly,
  );
  return {
    olt: part.olt.name,
    counts: countsOf([tallyOf(statuses)]),
    waiting: isAdoption ? null : waitingReason(part.olt),
    notes: [...notes].map(([text, count]) => ({ text, count })),
    problems: [...problems.values()],
  };
}

async function forecastChannels(tx: Database, { olt, channels = [], lineup }: PlanPart): Promise<Forecast[]> {
  if (channels.length === 0) return [];
  const rows = new Map((await loadObservedChannels(tx, olt.id)).map((row) => [row.address, row]));
  return channels.map((step) => {
    const owed = owedToChannel({
      intent: step.after,
      row: rows.get(step.address) ?? null,
      scope: step.scope,
    });
    return forecast(step, lineup.at(step.address)?.name ?? step.address, owed.kind);
  });
}

async function forecastCustomers(tx: Database, part: PlanPart): Promise<Forecast[]> {
  const { olt, customers = [] } = part;
  const rows = await loadObservedCustomers(tx, { oltId: olt.id, indexes: customers });
  const held = await loadHeldIds(tx, olt.id);
  return customers.map((step) => {
    const row = rows.get(customerInstance(step)) ?? null;
    const owed = owedToCustomer({ intent: step.after, row, scope: step.scope }, part);
    const result = forecast(step, labelOf(step, olt.name), owed.kind);
    // A move ends the hold, and a removed customer leaves none behind.
    const staysPut = step.before !== null && step.after !== null;
    const waits = staysPut && held.has(step.customerId ?? 0) && reachesOlt(step.scope);
    return waits ? { ...result, notes: [...result.notes, PORT_HELD] } : result;
  });
}

async function loadHeldIds(tx: Database, oltId: number): Promise<Set<number>> {
  const held = await tx.customer.findMany({
    where: { oltId, portChange: { not: null } },
    select: { id: true },
  });
  return new Set(held.map(({ id }) => id));
}

function forecast(step: ChannelStep | CustomerStep, label: string, owed: string): Forecast {
  const { refusal: problem, notes = [] } = step;
  const edit = storeEdit(step);
  if (!reachesOlt(step.scope)) return { label, isRight: !altersIntent(edit), problem, notes };
  const warning =
    owed === "row-missing" ? ["The OLT had no such row at the last sync. Repair it first."] : [];
  return {
    label,
    isRight: owed === "nothing" && !isChangeInItself(edit.after, step.scope),
    problem,
    notes: [...notes, ...warning],
  };
}
