import { tableColumn, type Column } from "@/lib/agent/read/column";
import type { Switches } from "@/lib/agent/switches";
import { encodeValue } from "@/lib/mib/asam/codec";
import {
  ASAM_OBJECTS,
  asamOid,
  namesIn,
  TABLE_NAMES,
  type AsamName,
  type AsamTable,
} from "@/lib/mib/asam/tables";
import { compareOids, parseOid } from "@/lib/snmp/listener/oid";
import type { Reply, Request } from "@/lib/snmp/listener/request";
import type { Isam } from "./isam";

const PROGRESS = parseOid(asamOid("asamSystemInitProgress", 0));

export function objectsOf({ isam, isamObjects }: Switches): { table: AsamTable; name: AsamName }[] {
  const all = isam ? TABLE_NAMES.flatMap((table) => namesIn(table).map((name) => ({ table, name }))) : [];
  if (isamObjects === "all") return all;
  if (isamObjects === "current") return all.filter(({ name }) => !ASAM_OBJECTS[name].obsolete);
  return all.filter(({ table, name }) => table === "cpu" || table === "memory" || name === "swEtsiVersion");
}

export function isamColumns(isam: Isam, switches: Switches): Column[] {
  return objectsOf(switches)
    .filter(({ name }) => ASAM_OBJECTS[name].access !== "write-only")
    .map(({ table, name }) =>
      tableColumn(
        asamOid(name),
        isam.table(table),
        (row) => {
          const value = isam.cellsOf(table, row)[name];
          return value === undefined ? null : encodeValue(ASAM_OBJECTS[name].syntax, value);
        },
        table === "scalars" ? "sorted" : switches.walkOrder,
      ),
    );
}

/** What a request gets while the ISAM starts: a refusal, null for silence, or undefined if it is let through. */
export function startUpRefusal(
  { type, varbinds }: Request,
  isam: Isam,
  { startUpAnswer }: Switches,
): Reply | null | undefined {
  if (isam.progress === 100) return undefined;
  const barred = varbinds.findIndex(({ oid }) => type !== "get" || compareOids(oid, PROGRESS) !== 0);
  if (barred === -1) return undefined;
  return startUpAnswer === "silent" ? null : { status: startUpAnswer, errorIndex: barred + 1 };
}
