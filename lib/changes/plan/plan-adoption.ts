import { addUnnamedChannels } from "@/lib/catalog/add-channels";
import { adoptKeys } from "@/lib/entitlements/adoption";
import {
  settingsOfChannel,
  type CarriedChannel,
  type ChannelLineup,
} from "@/lib/entitlements/channel-lineup";
import { hidesItsRow } from "@/lib/entitlements/decided-since-restore";
import { byInstance } from "@/lib/entitlements/load-customers";
import { loadObservedChannels } from "@/lib/entitlements/observed";
import { standingKeys, type CustomerIntent } from "@/lib/entitlements/wanted";
import { LineupError } from "@/lib/errors";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance } from "@/lib/mib/row-index";
import type { Refusal } from "../causes";
import type { RequestFor } from "../request";
import { scopeOf } from "../scope";
import { listed } from "../words";
import {
  loadOltFacts,
  type ChannelStep,
  type CustomerStep,
  type OltFacts,
  type Plan,
  type PlanContext,
  type PlanPart,
} from "./plan";
import { allCustomersOf, refused, stepsFor, type Revision } from "./select-customers";
import { selectDrift, type CustomerDrift, type SelectedDrift } from "./select-drift";
import { loadUnknownRows } from "./unknown-rows";

const WHOLE_ROW = scopeOf({ row: true, intentOnly: true });
const BEING_WRITTEN: Refusal = {
  cause: "conflict",
  detail: "A change to this row is still pending, so the cache is no guide.",
};

/** Makes what was sold agree with what the OLT last reported. Nothing is written to the OLT. */
export function planAdoption(context: PlanContext, request: RequestFor<"adopt-drift">): Plan {
  async function* parts(): AsyncGenerator<PlanPart> {
    for await (const drift of selectDrift(context.tx, request)) yield partFor(context, drift);
  }
  return { summarise: (reached) => `Adopt the OLT's state for ${reached}`, parts: parts() };
}

async function partFor(context: PlanContext, drift: SelectedDrift): Promise<PlanPart> {
  const { olt } = drift;
  if (olt.configurationLostAt !== null) {
    throw new LineupError(
      "conflict",
      `${olt.name} has lost its configuration. Adopting it would erase what was sold. Repair it instead.`,
    );
  }
  const before = await loadOltFacts(context.tx, olt);
  const everybody = await allCustomersOf(context, olt);
  const pending = await loadPendingRows(context, olt);
  const { channels, lineup, rekeyed } = await adoptChannels(context, before, { drift, pending });
  const facts = { ...before, lineup };

  const customers = stepsFor(everybody, ({ intent, ...index }) => {
    const own = drift.customers.get(customerInstance(index));
    if (own && pending.has(customerInstance(index))) return refused(BEING_WRITTEN);
    if (own?.kinds.missingRow) return { after: null, scope: WHOLE_ROW };
    if (!own && channels.length === 0) return null;
    // A channel that comes or goes changes how a key is explained, not whether it is held.
    const keys = standingKeys(intent, rekeyed).union(standingKeys(intent, lineup));
    return adoptCustomer(intent, { keys, own, lineup });
  });
  const known = byInstance(everybody);
  for (const [instance, after] of await loadUnknownRows(context.tx, facts)) {
    const row = drift.customers.get(instance);
    if (!row || known.has(instance)) continue;
    const step: CustomerStep = {
      customerId: null,
      onu: row.onu,
      port: row.port,
      before: null,
      after,
      scope: WHOLE_ROW,
    };
    customers.push(pending.has(instance) ? { ...step, ...refused(BEING_WRITTEN) } : step);
  }
  return { ...facts, channels, customers };
}

function adoptCustomer(
  intent: CustomerIntent,
  { keys, own, lineup }: { keys: BitSet; own: CustomerDrift | undefined; lineup: ChannelLineup },
): Revision | null {
  const { missing, extra, settings } = own?.kinds ?? {};
  const sold = adoptKeys(
    intent,
    keys.minus(missing?.keys ?? BitSet.empty).union(extra?.keys ?? BitSet.empty),
    lineup,
  );
  const grants = sold.grants.xor(intent.grants);
  if (!own && grants.isEmpty && sold.keptKeys.equals(intent.keptKeys)) return null;
  const fields = settings?.fields ?? [];
  const packageIds = intent.packageIds.filter((id) => !sold.packageIds.includes(id));
  const lost = packageIds.flatMap((id) => lineup.packages.get(id) ?? []);
  return {
    after: {
      ...intent,
      ...sold,
      ...Object.fromEntries(fields.map(({ field, observed }) => [field, observed])),
    },
    scope: scopeOf({ grants, packageIds, fields: fields.map(({ field }) => field), intentOnly: true }),
    notes:
      lost.length > 0
        ? [`The package ${listed(lost)} gives way to direct grants of what the OLT still holds.`]
        : [],
  };
}

/** Gives the lineup as it will be, and as it would be if channels only changed their keys. */
async function adoptChannels(
  { tx, willRecord }: PlanContext,
  { olt, lineup }: OltFacts,
  { drift, pending }: { drift: SelectedDrift; pending: Set<string> },
): Promise<{ channels: ChannelStep[]; lineup: ChannelLineup; rekeyed: ChannelLineup }> {
  const addresses = drift.channels.map(({ address }) => address).filter((address) => !pending.has(address));
  const rows = (await loadObservedChannels(tx, olt.id)).filter(({ address }) => addresses.includes(address));
  if (willRecord) await addUnnamedChannels(tx, rows);
  const entries = await tx.channel.findMany({ where: { address: { in: addresses } } });
  const put = rows.flatMap((row): CarriedChannel[] => {
    const entry = entries.find(({ address }) => address === row.address);
    return entry ? [{ ...entry, ...settingsOfChannel(row) }] : [];
  });

  const channels = addresses.map((address) => {
    const [before, after] = [lineup.at(address), rows.find((row) => row.address === address)].map((side) =>
      side ? settingsOfChannel(side) : null,
    );
    return { address, before: before ?? null, after: after ?? null, scope: WHOLE_ROW };
  });
  return {
    channels,
    lineup: lineup.withChannels({ put, removed: addresses }),
    rekeyed: lineup.withChannels({ put: put.filter(({ address }) => lineup.at(address)) }),
  };
}

/** Customer instances and channel addresses. */
async function loadPendingRows({ tx }: PlanContext, olt: OltFacts["olt"]): Promise<Set<string>> {
  const rows = await tx.$queryRaw<{ row: string }[]>`
    SELECT COALESCE(t.address, t.onu || '.' || t.port) AS row
    FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE p."oltId" = ${olt.id} AND p.pending > 0 AND t.status = 'pending' AND ${hidesItsRow(olt)}`;
  return new Set(rows.map(({ row }) => row));
}
