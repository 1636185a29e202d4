import { BerReader, encodeElement, encodeInteger, MalformedError, TAG } from "@/lib/snmp/listener/ber";
import { OUTGOING_TAG } from "@/lib/snmp/listener/pdu";
import { VALUE_TAG } from "@/lib/snmp/listener/varbind";

/** The parent of the six generic traps, coldStart being 1. */
export const GENERIC_TRAPS = "1.3.6.1.6.3.1.1.5";

const INFORM_TAG = 0xa6;
const ENTERPRISE_SPECIFIC = 6;
const UPTIME = "1.3.6.1.2.1.1.3.0";
const TRAP_OID = "1.3.6.1.6.3.1.1.4.1.0";
const TRAP_ADDRESS = "1.3.6.1.6.3.18.1.3.0";
const TRAP_COMMUNITY = "1.3.6.1.6.3.18.1.4.0";

/** A value is left as it came, so that an odd one costs nothing and breaks nothing. */
export interface TrapVarbind {
  oid: string;
  tag: number;
  content: Buffer;
}

export interface Notification {
  /** In its SNMPv2 form, whatever the version. */
  oid: string;
  /** Without the uptime, the trap's OID, and the address and community that a relay adds. */
  varbinds: TrapVarbind[];
  /** Where the trap itself says that it comes from. */
  claimedAddress: string | null;
  /** For an inform: the PDU that acknowledges it, which also tells it from others. */
  response: Buffer | null;
}

export function readNotification(outer: BerReader): Notification {
  const { tag, content } = outer.any();
  const reader = new BerReader(content);
  if (tag === OUTGOING_TAG.trapV1) return readV1Trap(reader);
  if (tag !== OUTGOING_TAG.trap && tag !== INFORM_TAG)
    throw new MalformedError("The PDU is no notification.");

  const id = reader.integer();
  reader.integer();
  reader.integer();
  const list = reader.any().content;
  const { oid, ...rest } = readVarbinds(new BerReader(list));
  if (oid === null) throw new MalformedError("The notification has no snmpTrapOID.");
  return { oid, ...rest, response: tag === INFORM_TAG ? encodeResponse(id, list) : null };
}

/** RFC 3584, section 3.1. */
function readV1Trap(reader: BerReader): Notification {
  const enterprise = reader.oid().join(".");
  const agentAddress = addressIn(reader.any());
  const generic = reader.integer();
  const specific = reader.integer();
  reader.any();
  const { varbinds, claimedAddress } = readVarbinds(reader.sequence());
  const oid =
    generic === ENTERPRISE_SPECIFIC ? `${enterprise}.0.${specific}` : `${GENERIC_TRAPS}.${generic + 1}`;
  return { oid, varbinds, claimedAddress: claimedAddress ?? agentAddress, response: null };
}

function readVarbinds(
  list: BerReader,
): Pick<Notification, "varbinds" | "claimedAddress"> & { oid: string | null } {
  const varbinds: TrapVarbind[] = [];
  let trapOid: string | null = null;
  let claimedAddress: string | null = null;
  while (!list.isDone) {
    const reader = list.sequence();
    const oid = reader.oid().join(".");
    if (oid === TRAP_OID) trapOid = reader.oid().join(".");
    else if (oid === TRAP_ADDRESS) claimedAddress ??= addressIn(reader.any());
    else if (oid !== UPTIME && oid !== TRAP_COMMUNITY) varbinds.push({ oid, ...reader.any() });
  }
  return { oid: trapOid, varbinds, claimedAddress };
}

function addressIn({ tag, content }: Omit<TrapVarbind, "oid">): string | null {
  const isAddress = tag === VALUE_TAG.ipAddress && content.length === 4 && content.readUInt32BE() !== 0;
  return isAddress ? content.join(".") : null;
}

function encodeResponse(id: number, list: Buffer): Buffer {
  const zero = encodeInteger(0);
  return encodeElement(OUTGOING_TAG.response, [
    encodeInteger(id),
    zero,
    zero,
    encodeElement(TAG.sequence, [list]),
  ]);
}
