import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { wakeOlt } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { selectCustomers } from "./plan/select-customers";
import { releaseHeldTargets } from "./record/store-intent";
import { describePlace, type Selection } from "./selection";
import { counted } from "./words";

const PORTS_AUDITED = 50;

/** The operator vouches that these customers are still behind their indexes. Held writes go on. */
export function confirmPorts({
  actor,
  ...selection
}: Selection & { actor: Actor }): Promise<{ confirmed: number }> {
  return db().$transaction(async (tx) => {
    let confirmed = 0;
    for await (const { olt, customers } of selectCustomers({ tx, willRecord: true }, selection)) {
      const held = customers.filter(({ portChange }) => portChange !== null);
      if (held.length === 0) continue;
      const ids = held.map(({ id }) => id);
      await tx.$executeRaw`UPDATE "Customer" SET "portChange" = NULL WHERE id = ANY(${ids}::int[])`;
      await releaseHeldTargets(tx, ids);
      const side = (valueOf: (portChange: string | null) => string | null): Record<string, string | null> =>
        Object.fromEntries(
          held
            .slice(0, PORTS_AUDITED)
            .map((one) => [describePlace({ ...one, olt: olt.name }), valueOf(one.portChange)]),
        );
      await recordAudit(tx, {
        actor,
        action: "customer.confirm-port",
        subject: olt.name,
        summary: `Confirmed the ports of ${counted(held.length, "customer")} on ${olt.name}`,
        before: side((portChange) => portChange),
        after: side(() => "Confirmed"),
      });
      await wakeOlt(tx, olt.id);
      await notify(tx, `olt:${olt.id}`);
      confirmed += held.length;
    }
    return { confirmed };
  });
}
