import { NOTIFICATION_STATUS, oidOf, SCALARS } from "@/lib/mib/channel-change";
import { ifIndexFromInteger, type CustomerIndex } from "@/lib/mib/row-index";
import { getMany } from "@/lib/snmp/get";
import { TAG } from "@/lib/snmp/pdu";
import { numberOf } from "@/lib/snmp/values";
import type { OltLink } from "./link";

const WHAT = "denial trap settings";

export interface DenialScalars {
  /** Null when the OLT has no caFailedNotificationStatus. */
  enabled: boolean | null;
  /** Null until it has rejected somebody. */
  rejected: CustomerIndex | null;
}

export async function readDenialScalars({ session, dialect }: OltLink): Promise<DenialScalars> {
  const objects = [SCALARS.caFailedNotificationStatus, SCALARS.rejectedOnuId, SCALARS.rejectedCustomerPortId];
  const wanted = objects.map((object) => ({ oid: oidOf(dialect.root, object, "0"), valueBytes: 5 }));
  const [status = null, onu = null, port = null] = (await getMany(session, wanted, WHAT)).map(numberOf);
  return {
    enabled: status === null ? null : status === NOTIFICATION_STATUS.enabled,
    rejected: onu !== null && port ? { onu: ifIndexFromInteger(onu), port: ifIndexFromInteger(port) } : null,
  };
}

/** The OLT's error status, or null if it did not answer. Only a read says what it now holds. */
export async function writeDenialTraps(
  { session, dialect }: OltLink,
  enabled: boolean,
): Promise<string | null> {
  const oid = oidOf(dialect.root, SCALARS.caFailedNotificationStatus, "0");
  const value = NOTIFICATION_STATUS[enabled ? "enabled" : "disabled"];
  return (await session.set([{ oid, type: TAG.integer, value }], WHAT))?.status ?? null;
}
