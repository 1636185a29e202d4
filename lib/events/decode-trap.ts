import { createHash } from "node:crypto";
import { CA_FAILED_NOTIFICATION, oidOf, SCALARS } from "@/lib/mib/channel-change";
import { MAX_IF_INDEX } from "@/lib/mib/object-type";
import { ifIndexFromInteger } from "@/lib/mib/row-index";
import { INTERFACE_COLUMNS } from "@/lib/mib/standard";
import { GENERIC_TRAPS, type Notification, type TrapVarbind } from "@/lib/snmp/receiver/read-notification";
import { integerIn, showValue } from "@/lib/snmp/receiver/trap-values";
import { DENIAL, type EventType, type ShownVarbind } from "./kinds";

const MAX_VARBINDS = 100;

export interface Trap {
  oltId: number;
  type: EventType;
  /** The same for traps that fold into one entry. */
  key: string;
  onu?: number;
  /** A denied customer's port, or the interface of a link trap. */
  port?: number;
  subject?: string;
  varbinds?: ShownVarbind[];
}

const GENERIC = new Map<string, EventType>([
  [`${GENERIC_TRAPS}.1`, "cold-start"],
  [`${GENERIC_TRAPS}.2`, "warm-start"],
  [`${GENERIC_TRAPS}.3`, "link-down"],
  [`${GENERIC_TRAPS}.4`, "link-up"],
  [`${GENERIC_TRAPS}.5`, "authentication-failure"],
]);

const DENIALS = new Map(
  (["published", "draft"] as const).map((root) => [
    oidOf(root, CA_FAILED_NOTIFICATION),
    { onu: oidOf(root, SCALARS.rejectedOnuId), port: oidOf(root, SCALARS.rejectedCustomerPortId) },
  ]),
);

/** A denial that does not say whose it is is kept like any unknown trap. */
export function decodeTrap(oltId: number, { oid, varbinds }: Pick<Notification, "oid" | "varbinds">): Trap {
  const denial = DENIALS.get(oid);
  if (denial) {
    const onu = indexAt(varbinds, denial.onu);
    const port = indexAt(varbinds, denial.port);
    if (onu !== undefined && port !== undefined)
      return { oltId, type: DENIAL, key: `${oltId} ${onu}.${port}`, onu, port };
  }

  const type = GENERIC.get(oid) ?? "other";
  const shown = varbinds
    .slice(0, MAX_VARBINDS)
    .map((varbind) => ({ oid: varbind.oid, value: showValue(varbind) }));
  const isLink = type === "link-down" || type === "link-up";
  const port = isLink ? indexAt(varbinds, INTERFACE_COLUMNS.ifIndex.oid) : undefined;
  // Only traps that say the same fold, so that no varbind is lost.
  const content = createHash("sha1").update(oid).update(JSON.stringify(shown)).digest("base64");
  return { oltId, type, key: `${oltId} ${content}`, port, subject: oid, varbinds: shown };
}

/** Some agents leave the `.0` off a scalar. */
function indexAt(varbinds: TrapVarbind[], object: string): number | undefined {
  const value = integerIn(varbinds.find(({ oid }) => oid === object || oid.startsWith(`${object}.`)));
  return value === null || value > MAX_IF_INDEX || value < -(2 ** 31) ? undefined : ifIndexFromInteger(value);
}
