import type { Switches } from "@/lib/agent/switches";
import { CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { instanceUnder, parseOid, type Oid } from "@/lib/snmp/listener/oid";
import { roomForVarbinds, TOO_BIG, type Reply, type Request } from "@/lib/snmp/listener/request";
import { encodeVarbind, type Value, type Varbind } from "@/lib/snmp/listener/varbind";
import type { View } from "./view";

export interface ReadAnswer {
  /** Null for silence. */
  reply: Reply | null;
  /** How long the OLT takes over it. */
  takesMs: number;
}

/** GET, GETNEXT and GETBULK, as RFC 3416 has them unless a switch says otherwise. */
export function answerRead(request: Request, view: View, switches: Switches): ReadAnswer {
  const isBulk = request.type === "getBulk";
  if (isBulk && switches.getBulk !== "works") return { reply: BROKEN_BULK[switches.getBulk], takesMs: 0 };

  const slowColumn =
    switches.slowColumnMs > 0 && parseOid(oidOf(switches.root, CUSTOMER_COLUMNS.untimedEntitlements1));
  const maxVarbinds = (isBulk && switches.bulkMaxVarbinds) || Infinity;
  const varbinds: Buffer[] = [];
  let room = roomForVarbinds(request, switches.maxReplyBytes);
  let takesMs = 0;

  for (const varbind of isBulk ? readBulk(request, view) : readEach(request, view, switches)) {
    if (request.version === "1" && isException(varbind.value)) {
      return { reply: { status: "noSuchName", errorIndex: varbinds.length + 1 }, takesMs };
    }
    const encoded = encodeVarbind(varbind);
    room -= encoded.length;
    if (room < 0 || varbinds.length === maxVarbinds) {
      if (isBulk && switches.bulkOverflow === "truncate") break;
      return { reply: isBulk && switches.bulkOverflow === "silent" ? null : TOO_BIG, takesMs };
    }
    if (slowColumn && instanceUnder(slowColumn, varbind.oid)) takesMs = switches.slowColumnMs;
    varbinds.push(encoded);
  }
  return { reply: { status: "noError", varbinds }, takesMs };
}

const BROKEN_BULK: Record<Exclude<Switches["getBulk"], "works">, Reply | null> = {
  silent: null,
  empty: { status: "noError", varbinds: [] },
  genErr: { status: "genErr", errorIndex: 1 },
};

function* readEach(request: Request, view: View, { missingAs }: Switches): Generator<Varbind> {
  for (const { oid } of request.varbinds) {
    if (request.type === "getNext") {
      yield view.next(oid);
    } else {
      const value = view.get(oid);
      yield { oid, value: missingAs !== "exact" && isException(value) ? { type: missingAs } : value };
    }
  }
}

/** Lazy, so that no more is read than fits, however many repetitions are asked for. */
function* readBulk({ varbinds, nonRepeaters, maxRepetitions }: Request, view: View): Generator<Varbind> {
  for (const { oid } of varbinds.slice(0, nonRepeaters)) yield view.next(oid);
  const cursors: Oid[] = varbinds.slice(nonRepeaters).map(({ oid }) => oid);
  let hasMore = cursors.length > 0;
  for (let repetition = 0; hasMore && repetition < maxRepetitions; repetition++) {
    hasMore = false;
    for (const [repeater, cursor] of cursors.entries()) {
      const varbind = view.next(cursor);
      cursors[repeater] = varbind.oid;
      hasMore ||= varbind.value.type !== "endOfMibView";
      yield varbind;
    }
  }
}

function isException({ type }: Value): boolean {
  return type === "noSuchObject" || type === "noSuchInstance" || type === "endOfMibView";
}
