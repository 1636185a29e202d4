import type { Database } from "@/lib/db/client";
import type { DriftKind, Olt } from "@/lib/db/generated/client";
import type { Drift } from "@/lib/entitlements/drift";
import {
  KIND_OF_CUSTOMER_DRIFT,
  kindOfChannelDrift,
  type DriftItemKind,
} from "@/lib/entitlements/list-drift";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import type { RequestFor } from "../request";
import type { DriftRowName } from "../requests/drift-requests";
import { lookUpOlts } from "./look-up";

/** The kinds of one customer's drift that were selected. */
export interface CustomerDrift extends CustomerIndex {
  kinds: Partial<Record<DriftKind, Drift>>;
}

export interface SelectedDrift {
  olt: Olt;
  /** By instance. */
  customers: Map<string, CustomerDrift>;
  channels: { address: string; kind: DriftKind }[];
}

/** A row that was named but no longer drifts is simply not there. */
export async function* selectDrift(
  tx: Database,
  request: RequestFor<"push-drift">,
): AsyncGenerator<SelectedDrift> {
  const { rows, filter, except = [] } = request;
  const names = rows?.map(({ olt }) => olt) ?? (filter?.olt === undefined ? null : [filter.olt]);
  const [isListed, isLeftOut] = [matcherOf(rows ?? []), matcherOf(except)];
  for (const olt of names ? await lookUpOlts(tx, names) : await tx.olt.findMany({ orderBy: { id: "asc" } })) {
    const isSelected = (row: string, kind: DriftItemKind): boolean =>
      (rows ? isListed(olt.name, row, kind) : (filter?.kind ?? kind) === kind) &&
      (filter?.kinds?.includes(kind) ?? true) &&
      !isLeftOut(olt.name, row, kind);

    const customers = new Map<string, CustomerDrift>();
    for (const { kind, keys, fields, ...index } of await loadCustomerDrift(tx, olt.id)) {
      const instance = customerInstance(index);
      if (!isSelected(instance, KIND_OF_CUSTOMER_DRIFT[kind])) continue;
      const kinds = {
        ...customers.get(instance)?.kinds,
        [kind]: { kind, fields, keys: BitSet.fromBytes(keys) },
      };
      customers.set(instance, { ...index, kinds });
    }
    const channels = (await tx.channelDrift.findMany({ where: { oltId: olt.id } })).filter(
      ({ address, kind }) => isSelected(address, kindOfChannelDrift(kind)),
    );
    if (customers.size + channels.length > 0) yield { olt, customers, channels };
  }
}

function loadCustomerDrift(
  tx: Database,
  oltId: number,
): Promise<(CustomerIndex & Omit<Drift, "keys"> & { keys: Uint8Array })[]> {
  return tx.$queryRaw`
    SELECT onu::float8, port::float8, kind::text, keys, fields FROM "CustomerDrift" WHERE "oltId" = ${oltId} ORDER BY onu, port`;
}

function matcherOf(names: DriftRowName[]): (olt: string, row: string, kind: DriftItemKind) => boolean {
  const named = new Set(
    names.map(
      (name) =>
        `${name.olt} ${"address" in name ? name.address : customerInstance(name)} ${name.kind ?? "*"}`,
    ),
  );
  return (olt, row, kind) => named.has(`${olt} ${row} ${kind}`) || named.has(`${olt} ${row} *`);
}
