import { onTestFinished } from "vitest";
import { db } from "@/lib/db/client";
import type { EventFilter } from "@/lib/events/filter";
import { getIntakeStatus } from "@/lib/events/intake-status";
import { listEvents } from "@/lib/events/list-events";
import { startIntake } from "@/lib/events/start-intake";
import { CA_FAILED_NOTIFICATION, oidOf, SCALARS } from "@/lib/mib/channel-change";
import { ifIndexToInteger, type CustomerIndex } from "@/lib/mib/row-index";
import { encodeElement, encodeInteger, encodeSequence } from "@/lib/snmp/listener/ber";
import { bindSocket } from "@/lib/snmp/listener/bind-socket";
import { encodeCommunityMessage } from "@/lib/snmp/listener/message";
import { parseOid } from "@/lib/snmp/listener/oid";
import { encodeVarbind, type Value } from "@/lib/snmp/listener/varbind";

export const DENIAL_OID = oidOf("published", CA_FAILED_NOTIFICATION);

export function trapPdu(oid: string, values: Record<string, Value> = {}, { inform = false, id = 1 } = {}) {
  const all: Record<string, Value> = {
    "1.3.6.1.2.1.1.3.0": { type: "timeTicks", value: 1 },
    "1.3.6.1.6.3.1.1.4.1.0": { type: "oid", value: parseOid(oid) },
    ...values,
  };
  const varbinds = Object.entries(all).map(([name, value]) => encodeVarbind({ oid: parseOid(name), value }));
  return encodeElement(inform ? 0xa6 : 0xa7, [
    ...[id, 0, 0].map((n) => encodeInteger(n)),
    encodeSequence(varbinds),
  ]);
}

export function denialPdu({ onu, port }: CustomerIndex, options?: { inform?: boolean; id?: number }) {
  const values: Record<string, Value> = {
    [oidOf("published", SCALARS.rejectedOnuId, "0")]: { type: "integer", value: ifIndexToInteger(onu) },
    [oidOf("published", SCALARS.rejectedCustomerPortId, "0")]: {
      type: "integer",
      value: ifIndexToInteger(port),
    },
  };
  return trapPdu(DENIAL_OID, values, options);
}

export function v2c(pdu: Buffer, community = "public") {
  return encodeCommunityMessage("2c", community, pdu);
}

/** A socket on loopback that sends to a receiver and keeps what comes back. */
export async function openSender(port: number) {
  const socket = await bindSocket({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => void socket.close());
  const replies: Buffer[] = [];
  socket.on("message", (reply) => replies.push(reply));
  return {
    replies,
    /** A few at a time, so that a receiver in this process keeps up however small its buffer. */
    async send(...datagrams: Buffer[]) {
      for (const [n, datagram] of datagrams.entries()) {
        await new Promise((resolve) => socket.send(datagram, port, "127.0.0.1", resolve));
        if (n % 16 === 0) await new Promise(setImmediate);
      }
    },
  };
}

/** A receiver on the test's database, knowing the OLTs that it holds now. */
export async function receive(options: { capacity?: number } = {}) {
  const intake = await startIntake({ host: "127.0.0.1", port: 0, ...options });
  onTestFinished(async () => {
    await intake.stop();
    await db().$transaction([db().trapDiscard.deleteMany(), db().trapSettings.deleteMany()]);
  });
  return { port: intake.port, ...(await openSender(intake.port)) };
}

export async function events(filter: EventFilter = {}) {
  return (await listEvents({ ...filter, limit: 1000 })).items;
}

/** Counts by "source reason". */
export async function discards() {
  const { discards: rows } = await getIntakeStatus();
  return Object.fromEntries(rows.map(({ source, reason, count }) => [`${source} ${reason}`, count]));
}
