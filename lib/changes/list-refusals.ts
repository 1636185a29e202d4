import { db } from "@/lib/db/client";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { Refusal } from "./causes";
import { planChange } from "./plan/plan-change";
import type { ChangeRequest } from "./request";

export type RefusedRow = Refusal & { olt: string } & (CustomerIndex | { address: string });

/** Every row that a request's plan would refuse, so that an import can point at each one's line. */
export function listRefusals({ request }: { request: ChangeRequest }): Promise<RefusedRow[]> {
  return db().$transaction(async (tx) => {
    const rows: RefusedRow[] = [];
    const plan = await planChange({ tx, willRecord: false }, request);
    for await (const { olt, channels = [], customers = [] } of plan.parts) {
      for (const { refusal, address } of channels)
        if (refusal) rows.push({ ...refusal, olt: olt.name, address });
      for (const { refusal, onu, port } of customers)
        if (refusal) rows.push({ ...refusal, olt: olt.name, onu, port });
    }
    return rows;
  });
}
