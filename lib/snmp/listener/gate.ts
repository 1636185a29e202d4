import { BerReader, MalformedError } from "./ber";
import {
  encodeCommunityMessage,
  encodeV3Message,
  MAX_DATAGRAM_BYTES,
  readV3Header,
  WIRE_VERSION,
  type V3Header,
} from "./message";
import { parseOid } from "./oid";
import { encodePdu, readRequestPdu, type RequestPdu } from "./pdu";
import type { Request } from "./request";
import { decrypt, isAuthentic, LEVEL, levelOf, type Engine, type UsmUser } from "./usm";
import { encodeVarbind } from "./varbind";

export interface GateUser extends UsmUser {
  readOnly?: boolean;
}

export interface GateOptions {
  /** Null shuts that community out. The write community may also read. */
  readCommunity: string | null;
  writeCommunity: string | null;
  users: readonly GateUser[];
  engine(): Engine;
  hasContext(name: string): boolean;
}

/** A request to answer, a report to send back as it is, or nothing to be said. */
export type Admission = { request: Request } | { report: Buffer } | null;

const TIME_WINDOW_SECONDS = 150;
const SALT_BYTES = 8;

const REPORT_OID = {
  unsupportedSecLevels: "1.3.6.1.6.3.15.1.1.1.0",
  notInTimeWindows: "1.3.6.1.6.3.15.1.1.2.0",
  unknownUserNames: "1.3.6.1.6.3.15.1.1.3.0",
  unknownEngineIDs: "1.3.6.1.6.3.15.1.1.4.0",
  wrongDigests: "1.3.6.1.6.3.15.1.1.5.0",
  decryptionErrors: "1.3.6.1.6.3.15.1.1.6.0",
  unknownContexts: "1.3.6.1.6.3.12.1.5.0",
} as const;
type ReportKind = keyof typeof REPORT_OID;

interface ScopedPdu {
  context: string;
  pdu: RequestPdu;
}

/** Decides who a datagram is from: by community, or by the steps of RFC 3414, section 3.2. */
export class Gate {
  private readonly counters = new Map<ReportKind, number>();

  constructor(private readonly options: GateOptions) {}

  admit(datagram: Buffer): Admission {
    try {
      const message = new BerReader(datagram).sequence();
      const version = message.integer();
      if (version === WIRE_VERSION[1]) return this.admitCommunity("1", message);
      if (version === WIRE_VERSION["2c"]) return this.admitCommunity("2c", message);
      return version === WIRE_VERSION[3] ? this.admitUser(datagram, message) : null;
    } catch (error) {
      if (error instanceof MalformedError) return null;
      throw error;
    }
  }

  private admitCommunity(version: "1" | "2c", message: BerReader): Admission {
    const community = message.octets().toString();
    const { readCommunity, writeCommunity } = this.options;
    if (community !== readCommunity && community !== writeCommunity) return null;
    const pdu = readRequestPdu(message);
    if (version === "1" && pdu.type === "getBulk") return null;
    const access = community === writeCommunity ? "write" : "read";
    const seal = (reply: Buffer): Buffer => encodeCommunityMessage(version, community, reply);
    return { request: { ...pdu, version, access, context: "", maxBytes: MAX_DATAGRAM_BYTES, seal } };
  }

  private admitUser(datagram: Buffer, message: BerReader): Admission {
    const header = readV3Header(message);
    const { id, level, maxBytes } = header;
    const plain = level === LEVEL.authPriv ? null : readScopedPdu(message);
    const engine = this.options.engine();
    const user = this.options.users.find((known) => known.user === header.userName);

    if (!header.engine.id.equals(engine.id)) return this.report("unknownEngineIDs", header, plain);
    if (!user) return this.report("unknownUserNames", header, plain);
    if (level > levelOf(user)) return this.report("unsupportedSecLevels", header, plain);
    if (level !== LEVEL.none) {
      if (!isAuthentic(datagram, header.digest, user, engine.id))
        return this.report("wrongDigests", header, plain);
      // Signed, because a manager may only take a new clock from a report that it can trust.
      if (!isTimely(header.engine, engine)) return this.report("notInTimeWindows", header, plain, user);
    }
    const scoped = plain ?? unseal(message.octets(), header, user);
    if (!scoped) return this.report("decryptionErrors", header, null);
    const { context, pdu } = scoped;
    if (!this.options.hasContext(context)) return this.report("unknownContexts", header, scoped);

    const access = level < levelOf(user) ? "none" : user.readOnly ? "read" : "write";
    const seal = (reply: Buffer): Buffer => encodeV3Message({ id, level, user, engine, context }, reply);
    return { request: { ...pdu, version: "3", access, context, maxBytes, seal } };
  }

  private report(kind: ReportKind, header: V3Header, scoped: ScopedPdu | null, signer?: UsmUser): Admission {
    const count = (this.counters.get(kind) ?? 0) + 1;
    this.counters.set(kind, count);
    if (!header.isReportable) return null;
    const counter = encodeVarbind({
      oid: parseOid(REPORT_OID[kind]),
      value: { type: "counter", value: count },
    });
    const envelope = {
      id: header.id,
      level: signer ? LEVEL.auth : LEVEL.none,
      user: signer ?? { user: header.userName },
      engine: this.options.engine(),
      context: "",
    };
    const pdu = encodePdu({ type: "report", id: scoped?.pdu.id ?? 0, varbinds: [counter] });
    return { report: encodeV3Message(envelope, pdu) };
  }
}

function isTimely(claimed: Engine, actual: Engine): boolean {
  return claimed.boots === actual.boots && Math.abs(claimed.time - actual.time) <= TIME_WINDOW_SECONDS;
}

function readScopedPdu(outer: BerReader): ScopedPdu {
  const scoped = outer.sequence();
  scoped.octets(); // The context's engine ID, which only a proxy needs.
  return { context: scoped.octets().toString(), pdu: readRequestPdu(scoped) };
}

/** A wrong key either fails in the cipher or gives bytes that are no PDU. */
function unseal(secret: Buffer, header: V3Header, user: UsmUser): ScopedPdu | null {
  if (header.salt.length !== SALT_BYTES) return null;
  try {
    return readScopedPdu(new BerReader(decrypt(secret, header.salt, user, header.engine)));
  } catch {
    return null;
  }
}
