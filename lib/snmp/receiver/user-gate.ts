import { BerReader, MalformedError } from "@/lib/snmp/listener/ber";
import { encodeV3Message, readV3Header, type V3Header } from "@/lib/snmp/listener/message";
import { parseOid } from "@/lib/snmp/listener/oid";
import { encodePdu } from "@/lib/snmp/listener/pdu";
import { decrypt, isAuthentic, LEVEL, levelOf, type UsmUser } from "@/lib/snmp/listener/usm";
import { encodeVarbind } from "@/lib/snmp/listener/varbind";
import { EngineClocks, ownEngine, TIME_WINDOW_SECONDS } from "./engine-clocks";
import { readNotification, type Notification } from "./read-notification";
import { RecentSet } from "./recent-set";
import type { Sender, Senders } from "./senders";
import { identify, type Verdict } from "./verdict";

const NOT_IN_TIME_WINDOW = parseOid("1.3.6.1.6.3.15.1.1.2.0");
const UNKNOWN_ENGINE_ID = parseOid("1.3.6.1.6.3.15.1.1.4.0");
const MAX_ENGINE_ID_BYTES = 32;
const FAILED_ENGINES_PER_MINUTE = 20;

/** Admits SNMPv3 notifications. For a trap the sender's engine is authoritative, for an inform ours. */
export class UserGate {
  private readonly clocks = new EngineClocks();
  private readonly digests = new RecentSet({ ms: 2 * TIME_WINDOW_SECONDS * 1000, size: 100_000 });
  private readonly provenEngines = new RecentSet({ ms: 86_400_000, size: 10_000 });
  private failed = { since: 0, engines: new Map<string, Set<string>>() };
  private reports = 0;

  constructor(private readonly engineId: Buffer) {}

  /** `message` has been read up to and including its version. */
  admit(senders: Senders, from: string, datagram: Buffer, message: BerReader): Verdict {
    const header = readV3Header(message);
    const { id, level, engine: claimed } = header;
    if (claimed.id.length > MAX_ENGINE_ID_BYTES) throw new MalformedError("The engine ID is too long.");
    if (claimed.id.length === 0 && header.isReportable) return this.report(header, UNKNOWN_ENGINE_ID);

    const userOf = ({ credentials: user }: Sender): UsmUser | null => {
      if (user.version !== "3" || user.user !== header.userName || levelOf(user) !== level) return null;
      return level === LEVEL.none || this.isSigned(from, datagram, header, user) ? user : null;
    };
    // Behind a relay the address is inside the message, which has to be opened first.
    const user = firstOf(senders.isRelay(from) ? senders.all : senders.at(from), userOf);
    if (!user) return { source: from, reason: "wrong-credentials" };

    const engine = ownEngine(this.engineId);
    const isForUs = claimed.id.equals(engine.id);
    const isLate =
      claimed.boots !== engine.boots || Math.abs(claimed.time - engine.time) > TIME_WINDOW_SECONDS;
    if (isForUs && level !== LEVEL.none && isLate) return this.report(header, NOT_IN_TIME_WINDOW, user);

    const scoped = level === LEVEL.authPriv ? unseal(message.octets(), header, user) : readScoped(message);
    if (!scoped) return { source: from, reason: "wrong-credentials" };
    const { notification, ...scope } = scoped;
    if (notification.response && !isForUs) return this.report(header, UNKNOWN_ENGINE_ID);

    const sender = identify(
      senders,
      { from, notification },
      (one) => one.credentials === user || !!userOf(one),
    );
    if ("reason" in sender) return sender;
    if (notification.response) {
      const acknowledgement = encodeV3Message({ id, level, user, engine, ...scope }, notification.response);
      return { sender, notification, acknowledgement };
    }
    if (level !== LEVEL.none) {
      if (!this.clocks.isTimely(sender, claimed)) return { source: from, reason: "untimely" };
      const digest = header.digest.toString("latin1");
      if (this.digests.has(digest)) return { source: from, reason: "replayed" };
      this.digests.add(digest);
    }
    return { sender, notification, acknowledgement: null };
  }

  /** Each new engine ID costs a megabyte of hashing, so an address may try only a few that fail. */
  private isSigned(from: string, datagram: Buffer, { engine, digest }: V3Header, user: UsmUser): boolean {
    if (Date.now() - this.failed.since > 60_000) this.failed = { since: Date.now(), engines: new Map() };
    const engineId = engine.id.toString("hex");
    const failed = this.failed.engines.get(from) ?? new Set<string>();
    if (failed.size >= FAILED_ENGINES_PER_MINUTE && !this.provenEngines.has(engineId)) return false;
    const isSigned = isAuthentic(datagram, digest, user, engine.id);
    if (isSigned) {
      this.provenEngines.add(engineId);
      failed.delete(engineId);
    } else this.failed.engines.set(from, failed.add(engineId));
    return isSigned;
  }

  private report(header: V3Header, oid: readonly number[], signer?: UsmUser): Verdict {
    const counter = encodeVarbind({ oid, value: { type: "counter", value: ++this.reports % 2 ** 32 } });
    const envelope = {
      id: header.id,
      level: signer ? LEVEL.auth : LEVEL.none,
      user: signer ?? { user: header.userName },
      engine: ownEngine(this.engineId),
      context: "",
    };
    return { report: encodeV3Message(envelope, encodePdu({ type: "report", id: 0, varbinds: [counter] })) };
  }
}

function firstOf(senders: Sender[], userOf: (sender: Sender) => UsmUser | null): UsmUser | null {
  for (const sender of senders) {
    const user = userOf(sender);
    if (user) return user;
  }
  return null;
}

interface Scoped {
  contextEngineId: Buffer;
  context: string;
  notification: Notification;
}

function readScoped(outer: BerReader): Scoped {
  const scoped = outer.sequence();
  return {
    contextEngineId: scoped.octets(),
    context: scoped.octets().toString(),
    notification: readNotification(scoped),
  };
}

/** A wrong key either fails in the cipher or gives bytes that are no PDU. */
function unseal(secret: Buffer, header: V3Header, user: UsmUser): Scoped | null {
  try {
    return readScoped(new BerReader(decrypt(secret, header.salt, user, header.engine)));
  } catch {
    return null;
  }
}
