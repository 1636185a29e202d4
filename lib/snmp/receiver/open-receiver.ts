import { createHash } from "node:crypto";
import type { RemoteInfo } from "node:dgram";
import { once } from "node:events";
import { log } from "@/lib/log";
import { BerReader, MalformedError } from "@/lib/snmp/listener/ber";
import { bindSocket } from "@/lib/snmp/listener/bind-socket";
import { encodeCommunityMessage, WIRE_VERSION } from "@/lib/snmp/listener/message";
import { readNotification, type Notification } from "./read-notification";
import { RecentSet } from "./recent-set";
import { plainAddress, type Sender, type Senders } from "./senders";
import { readSocketDrops } from "./socket-drops";
import { UserGate } from "./user-gate";
import { identify, type Accepted, type Refused, type Verdict } from "./verdict";

const RECEIVE_BUFFER_BYTES = 8 << 20;
const HELD_INFORM_BYTES = 16 << 20;
/** Roughly what holding an inform costs beyond its own bytes. */
const INFORM_OVERHEAD_BYTES = 1000;

/** To be called once for an inform: it is acknowledged if it was stored, and otherwise left to be sent again. */
export type Settle = (isStored: boolean) => void;

export interface ReceiverOptions {
  host: string;
  port: number;
  engineId: Buffer;
  senders: () => Senders;
  onNotification: (sender: Sender, notification: Notification, settle: Settle | null) => void;
  onRefusal: (refused: Refused) => void;
}

export interface Receiver {
  port: number;
  /** Since it was opened. */
  socketDrops: () => Promise<number>;
  /** Takes no more, but can still acknowledge. */
  stopListening: () => void;
  close: () => Promise<void>;
}

/** Receives traps and informs of every SNMP version. Rejects with the system's error if it cannot listen. */
export async function openReceiver(options: ReceiverOptions): Promise<Receiver> {
  const socket = await bindSocket(options);
  try {
    socket.setRecvBufferSize(RECEIVE_BUFFER_BYTES);
  } catch {
    // Linux cuts the size down to its limit. Other systems refuse, and the smaller buffer stays.
  }
  const address = socket.address();
  const users = new UserGate(options.engineId);
  const stored = new RecentSet({ ms: 300_000, size: 100_000 });
  const held = new Map<string, () => void>();
  let heldBytes = 0;

  function admit(datagram: Buffer, from: string): Verdict {
    const senders = options.senders();
    if (senders.at(from).length === 0 && !senders.isRelay(from))
      return { source: from, reason: "unknown-source" };
    try {
      const message = new BerReader(datagram).sequence();
      const version = message.integer();
      if (version === WIRE_VERSION[3]) return users.admit(senders, from, datagram, message);
      if (version === WIRE_VERSION[1] || version === WIRE_VERSION["2c"])
        return admitCommunity(senders, from, message);
    } catch (error) {
      if (!(error instanceof MalformedError)) log.error({ err: error, from }, "A trap could not be read");
    }
    return { source: from, reason: "malformed" };
  }

  /** An inform that is sent again is acknowledged again, but delivered once. */
  function holdInform({ sender, notification }: Accepted, reply: Buffer, remote: RemoteInfo): void {
    const acknowledge = (): void => socket.send(reply, remote.port, remote.address);
    const key = createHash("sha1")
      .update(`${sender.id} `)
      .update(notification.response ?? "")
      .digest("base64");
    const bytes = reply.length + INFORM_OVERHEAD_BYTES;
    if (stored.has(key)) acknowledge();
    else if (held.has(key)) held.set(key, acknowledge);
    else if (heldBytes + bytes > HELD_INFORM_BYTES)
      options.onRefusal({ source: plainAddress(remote.address), reason: "overflow" });
    else {
      held.set(key, acknowledge);
      heldBytes += bytes;
      options.onNotification(sender, notification, (isStored) => {
        if (isStored) {
          stored.add(key);
          held.get(key)?.();
        }
        held.delete(key);
        heldBytes -= bytes;
      });
    }
  }

  socket.on("message", (datagram, remote) => {
    const verdict = admit(datagram, plainAddress(remote.address));
    // Sending to port 0 throws.
    const canReply = remote.port > 0;
    if ("reason" in verdict) options.onRefusal(verdict);
    else if ("report" in verdict) {
      if (canReply) socket.send(verdict.report, remote.port, remote.address);
    } else if (verdict.acknowledgement && canReply) holdInform(verdict, verdict.acknowledgement, remote);
    else options.onNotification(verdict.sender, verdict.notification, null);
  });

  return {
    port: address.port,
    socketDrops: () => readSocketDrops(address),
    stopListening: () => void socket.removeAllListeners("message"),
    async close() {
      held.clear();
      // A send begins on a later tick, and the last acknowledgements should still go out.
      await new Promise(setImmediate);
      await once(socket.close(), "close");
    },
  };
}

function admitCommunity(senders: Senders, from: string, message: BerReader): Verdict {
  const community = message.octets().toString();
  const notification = readNotification(message);
  const sender = identify(
    senders,
    { from, notification },
    ({ credentials }) =>
      credentials.version !== "3" && (credentials.trapCommunity ?? credentials.readCommunity) === community,
  );
  if ("reason" in sender) return sender;
  const { response } = notification;
  return {
    sender,
    notification,
    acknowledgement: response && encodeCommunityMessage("2c", community, response),
  };
}
