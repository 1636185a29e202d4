import { BerReader, encodeInteger, encodeOctets, encodeSequence, MalformedError } from "./ber";
import { digestLength, digestOf, encrypt, LEVEL, type Engine, type UsmUser } from "./usm";

export const WIRE_VERSION = { "1": 0, "2c": 1, "3": 3 } as const;
export type Version = keyof typeof WIRE_VERSION;

export const MAX_DATAGRAM_BYTES = 65_507;
/** Every SNMP entity takes messages of this size. */
export const MIN_MESSAGE_BYTES = 484;

const USM = 3;
const PRIVACY_FLAG = 2;
const REPORTABLE_FLAG = 4;
const NOTHING = Buffer.alloc(0);

export interface V3Header {
  id: number;
  maxBytes: number;
  level: number;
  isReportable: boolean;
  /** The authoritative engine, as the sender believes it to be. */
  engine: Engine;
  userName: string;
  digest: Buffer;
  salt: Buffer;
}

/** Reads from after the version up to the scoped PDU. */
export function readV3Header(message: BerReader): V3Header {
  const global = message.sequence();
  const id = global.integer();
  const maxBytes = global.integer();
  const [flags = 0] = global.octets();
  const level = flags & LEVEL.authPriv;
  if (global.integer() !== USM || level === PRIVACY_FLAG || maxBytes < MIN_MESSAGE_BYTES) {
    throw new MalformedError("The message header is invalid.");
  }
  const security = new BerReader(message.octets()).sequence();
  return {
    id,
    maxBytes,
    level,
    isReportable: (flags & REPORTABLE_FLAG) !== 0,
    engine: { id: security.octets(), boots: security.integer(), time: security.integer() },
    userName: security.octets().toString(),
    digest: security.octets(),
    salt: security.octets(),
  };
}

export function encodeCommunityMessage(version: "1" | "2c", community: string, pdu: Buffer): Buffer {
  return encodeSequence([encodeInteger(WIRE_VERSION[version]), encodeOctets(community), pdu]);
}

export interface V3Envelope {
  id: number;
  level: number;
  user: UsmUser;
  engine: Engine;
  context: string;
  /** Where it differs from the engine's own ID, as it does in the answer to an inform. */
  contextEngineId?: Buffer;
}

/** A message from the authoritative engine: a response, a report or a trap. */
export function encodeV3Message(envelope: V3Envelope, pdu: Buffer): Buffer {
  const { id, level, user, engine, context, contextEngineId = engine.id } = envelope;
  const scoped = encodeSequence([encodeOctets(contextEngineId), encodeOctets(context), pdu]);
  const sealed = level === LEVEL.authPriv ? encrypt(scoped, user, engine) : null;
  const body = sealed ? encodeOctets(sealed.secret) : scoped;
  const salt = encodeOctets(sealed?.salt ?? NOTHING);
  const digestBytes = level === LEVEL.none ? 0 : digestLength(user);
  const security = encodeSequence([
    encodeOctets(engine.id),
    encodeInteger(engine.boots),
    encodeInteger(engine.time),
    encodeOctets(user.user),
    encodeOctets(Buffer.alloc(digestBytes)),
    salt,
  ]);
  const global = [
    encodeInteger(id),
    encodeInteger(MAX_DATAGRAM_BYTES),
    encodeOctets(Buffer.of(level)),
    encodeInteger(USM),
  ];
  const message = encodeSequence([
    encodeInteger(WIRE_VERSION[3]),
    encodeSequence(global),
    encodeOctets(security),
    body,
  ]);
  if (digestBytes > 0) {
    digestOf(message, user, engine.id).copy(
      message,
      message.length - body.length - salt.length - digestBytes,
    );
  }
  return message;
}
