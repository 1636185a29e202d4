import { z } from "zod";
import { BIT_ORDERS } from "@/lib/mib/bitmap";
import { TIME_FORMATS } from "@/lib/mib/time";
import { MAX_DATAGRAM_BYTES, MIN_MESSAGE_BYTES } from "@/lib/snmp/listener/message";
import { ERROR_STATUSES } from "@/lib/snmp/pdu";
import { ISAM_SWITCHES } from "./isam/switches";
import { choice, number, text, toggle, type Switch } from "./switch-kinds";

const MINUTE_MS = 60_000;
const DAY_SECONDS = 86_400;
const [, ...REFUSALS] = ERROR_STATUSES;

const MIB = {
  mib: toggle("CHANNEL-CHANGE-MIB", "Only the system group and the interfaces remain.", true),
  root: choice("Root", "The published module, or the draft that vendors ship.", ["published", "draft"]),
  bandwidthLimits: toggle("Bandwidth limits", "No maxMulticastTraffic column.", true),
  conditionalAccess: toggle("Conditional access", "No keys, bitmaps, triggers or scalars.", true),
  secondBitmap: toggle("Second bitmap", "Keys end at 2047.", true),
  timedEntitlements: toggle("Timed entitlements", "No timed entries or links.", true),
  caFailedTrap: toggle("Denial notification", "No channelChangeCAFailed is sent.", true),
  customerAdminStatus: toggle("Customer admin status", "No customerAdminStatus column.", true),
  customerRowStatus: toggle("Customer row status", "Customers cannot be added or removed.", true),
  bitOrder: choice("Bit order", "Which end of an octet holds its lowest key.", BIT_ORDERS),
};

const TIME = {
  timeFormat: choice("Time format", "The one format that start and stop times take.", TIME_FORMATS),
  clockSkewSeconds: number(
    "Clock skew",
    "How far the OLT's clock runs ahead.",
    "s",
    -DAY_SECONDS,
    DAY_SECONDS,
  ),
  editActiveEntries: toggle(
    "Active entries can be edited",
    "An entry must be out of service to be edited.",
    true,
  ),
  linkMovesBit: toggle("Linking sets the bit", "A link made in mid-window sets no bit.", true),
  unlinkMovesBit: toggle(
    "Unlinking clears the bit",
    "A link removed in mid-window leaves the bit set.",
    true,
  ),
  keepExpiredLinks: toggle("Links outlive their entry", "Links go when their entry goes.", true),
};

const NETWORK = {
  silent: toggle("Silent", "Answers nothing."),
  delayMs: number("Delay", "Every reply waits this long.", "ms", 0, MINUTE_MS),
  lossPercent: number("Loss", "Share of datagrams lost, in each direction.", "%", 0, 100),
  duplicatePercent: number("Duplicates", "Share of datagrams that arrive twice.", "%", 0, 100),
  latePercent: number("Late datagrams", "Share of datagrams held back.", "%", 0, 100),
  lateMs: number("Lateness", "How long a late datagram is held.", "ms", 0, MINUTE_MS, 500),
  maxConcurrent: number(
    "Overload",
    "Drops requests beyond this many in progress; 0 is no limit.",
    "requests",
    0,
    1000,
  ),
};

const READS = {
  maxReplyBytes: number(
    "Largest reply",
    "The size limit of a message.",
    "bytes",
    MIN_MESSAGE_BYTES,
    MAX_DATAGRAM_BYTES,
    1472,
  ),
  getBulk: choice("GETBULK", "What it gets, while GETNEXT keeps working.", [
    "works",
    "silent",
    "empty",
    "genErr",
  ]),
  bulkMaxVarbinds: number(
    "GETBULK limit",
    "A reply stops here, even in mid-row; 0 is no limit.",
    "varbinds",
    0,
    10_000,
  ),
  bulkOverflow: choice("GETBULK past a limit", "What a request for more than fits gets.", [
    "truncate",
    "tooBig",
    "silent",
  ]),
  walkOrder: choice("Walk order", "Rows may come swapped in pairs, or round and round.", [
    "sorted",
    "swapped",
    "cycle",
  ]),
  slowColumnMs: number(
    "Slow column",
    "A reply that holds a first bitmap waits this long.",
    "ms",
    0,
    MINUTE_MS,
  ),
  missingAs: choice("Missing objects and rows", "Told apart, or both given one answer.", [
    "exact",
    "noSuchObject",
    "noSuchInstance",
  ]),
  sparse: toggle("Sparse tables", "Every third row lacks some of its cells."),
  trimBitmaps: toggle("Trimmed bitmaps", "Trailing zero octets are left off, down to an empty string."),
  textEncoding: choice("Text", "How names and descriptions are encoded.", [
    "utf8",
    "latin1",
    "nulTerminated",
  ]),
  sharedIfNames: toggle("Shared interface names", "All interfaces share five ifName values."),
  apcString: toggle("Power strip's string", "A string under the draft root, as APC devices have."),
};

const WRITES = {
  setMaxVarbinds: number("SET limit", "A longer SET is refused; 0 is no limit.", "varbinds", 0, 10_000),
  setOverflow: choice("SET past the limit", "The error that it gets.", ["tooBig", "genErr"]),
  setDelayMs: number("Late SET", "A SET is applied, and answered, this much later.", "ms", 0, MINUTE_MS),
  setFault: choice("Failing SET", "commitFailed keeps nothing; undoFailed keeps half the rows.", [
    "none",
    "commitFailed",
    "undoFailed",
  ]),
  ignoreTriggers: toggle("Triggers do nothing", "Grant and revoke are accepted, but no bit moves."),
  createAndWaitOnly: toggle("No createAndGo", "Rows are made with createAndWait alone."),
  requireKnownPorts: toggle("Known ports only", "Refuses a row whose port is not an interface."),
  refuseRows: text(
    "Refused rows",
    "Writes to these fail: ONU.PORT or channel addresses, split by commas, or * for all.",
    /^(\*|\d+(\.\d+)*(, *\d+(\.\d+)*)*)?$/,
    "Give rows like 0.101,239.1.0.7, or * for all.",
  ),
  refuseWith: choice("Refusal", "The error for a refused row.", REFUSALS, "resourceUnavailable"),
  hideErrorIndex: toggle("No error index", "A refused SET does not say which varbind failed."),
};

const DEVICE = {
  zapsPerMinute: number(
    "Simulated viewers",
    "Channel changes a minute, by simulated viewers.",
    "zaps/min",
    0,
    60_000,
  ),
  channelKbps: number(
    "Channel rate",
    "What one stream takes of a bandwidth limit.",
    "kbit/s",
    10,
    100_000,
    4000,
  ),
  restartEverySeconds: number(
    "Restart every",
    "Restarts by itself this often; 0 is never.",
    "s",
    0,
    DAY_SECONDS,
  ),
  forgetOnRestart: toggle("Forgets on restart", "Every restart loses the configuration."),
  uptimeWrapsInSeconds: number(
    "Uptime wraps in",
    "Winds sysUpTime to this long before it wraps; 0 leaves it.",
    "s",
    0,
    DAY_SECONDS,
  ),
  context: text(
    "SNMPv3 context",
    "Over SNMPv3 the MIB shows only in this context.",
    /^[ -~]{0,32}$/,
    "Use at most 32 ASCII characters.",
  ),
  engineId: text(
    "Engine ID",
    "In hex; empty for one of the OLT's own.",
    /^(([\da-f]{2}){5,32})?$/i,
    "Give 5 to 32 octets in hex.",
  ),
  resetEngineBoots: toggle("engineBoots resets", "A restart sets it back to 1."),
};

/** Every way in which the OLT can differ. Flags, the Lab's form and validation all come from here. */
export const SWITCH_GROUPS: Record<string, Record<string, Switch<unknown>>> = {
  "What it implements": MIB,
  "Timed entries": TIME,
  Network: NETWORK,
  Reads: READS,
  Writes: WRITES,
  "Viewers, restarts and SNMPv3": DEVICE,
  "As an ISAM": ISAM_SWITCHES,
};

const SWITCHES = { ...MIB, ...TIME, ...NETWORK, ...READS, ...WRITES, ...DEVICE, ...ISAM_SWITCHES };

export type Switches = { [Name in keyof typeof SWITCHES]: (typeof SWITCHES)[Name]["initial"] };

function fromEach<Value>(pick: (definition: Switch<unknown>) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(SWITCHES).map(([name, definition]) => [name, pick(definition)]));
}

export const DEFAULT_SWITCHES = fromEach(({ initial }) => initial) as Switches;

/** Some of the switches, each within its range. */
export const switchChanges = z.strictObject(fromEach(({ schema }) => schema.exactOptional())) as z.ZodType<
  Partial<Switches>
>;
