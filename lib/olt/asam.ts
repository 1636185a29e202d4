import { decodeValue, encodeValue } from "@/lib/mib/asam/codec";
import { ASAM_ROOT, type AsamValue } from "@/lib/mib/asam/object";
import {
  ASAM_OBJECTS,
  ASAM_TABLES,
  asamOid,
  namesIn,
  type AsamData,
  type AsamName,
  type AsamRow,
  type AsamRows,
  type AsamTable,
} from "@/lib/mib/asam/tables";
import { SnmpError } from "@/lib/snmp/errors";
import { readRefusedError } from "@/lib/snmp/failures";
import { isException, TAG, type ErrorStatus, type Varbind } from "@/lib/snmp/pdu";
import type { SnmpSession } from "@/lib/snmp/session";
import { dottedOf, numberOf, octetsOf, textOf } from "@/lib/snmp/values";
import { getRows, walkTable, type RawRow, type Table } from "./tables";

// ASAM-SYSTEM-MIB on the wire, all of it driven by the declarations in lib/mib/asam.

export interface AsamCell {
  name: AsamName;
  index: number;
  value: AsamValue;
}

/** Null when the SET was not answered. `blamed` is the object that the ISAM pointed at, if any. */
export type AsamReply = { status: ErrorStatus; blamed: AsamName | null } | null;

/** One request. Any object may be missing, so it asks for whichever comes first. */
export async function hasAsam(session: SnmpSession): Promise<boolean> {
  const what = "ASAM-SYSTEM-MIB";
  const { status, varbinds } = await session.read({ operation: "getNext", oids: [ASAM_ROOT], what });
  if (status === "noSuchName" && session.version === "1") return false;
  if (status !== "noError") throw readRefusedError(session.target, what, status);
  return varbinds.some((first) => !isException(first) && first.oid.startsWith(`${ASAM_ROOT}.`));
}

export async function readAsam(session: SnmpSession, tables: readonly AsamTable[]): Promise<AsamData> {
  const data: AsamData = {};
  // One table at a time: an ISAM's agent is easily overloaded.
  for (const table of tables) {
    data[table] =
      table === "scalars"
        ? { 0: await readScalars(session, namesIn(table)) }
        : await walkRows(session, table);
  }
  return data;
}

/** One that the agent fails on is left out like one that it lacks, and does not cost the others. */
export async function readScalars(session: SnmpSession, names: readonly AsamName[]): Promise<AsamRow> {
  try {
    const [row] = await getRows(session, tableOf("scalars", names), ["0"]);
    return decodeRow(row ?? {});
  } catch (error) {
    if (!(error instanceof SnmpError) || error.code !== "refused") throw error;
    if (names.length === 1) return {};
    const half = Math.ceil(names.length / 2);
    return {
      ...(await readScalars(session, names.slice(0, half))),
      ...(await readScalars(session, names.slice(half))),
    };
  }
}

/** One SET, sent once. */
export async function setAsam(session: SnmpSession, cells: AsamCell[]): Promise<AsamReply> {
  const varbinds = cells.map(({ name, index, value }): Varbind => {
    const wire = encodeValue(ASAM_OBJECTS[name].syntax, value);
    return {
      oid: asamOid(name, index),
      type: TAG[wire.type],
      value: wire.type === "octets" ? Buffer.from(wire.value) : wire.value,
    };
  });
  const reply = await session.set(varbinds, "the ISAM's system objects");
  return reply && { status: reply.status, blamed: cells[reply.errorIndex - 1]?.name ?? null };
}

async function walkRows(session: SnmpSession, table: AsamTable): Promise<AsamRows> {
  const rows = [...(await walkTable(session, tableOf(table, namesIn(table))))];
  return Object.fromEntries(
    rows.filter(([index]) => /^\d+$/.test(index)).map(([index, row]) => [index, decodeRow(row)]),
  );
}

function tableOf(table: AsamTable, names: readonly AsamName[]): Table<AsamName> {
  const { what, index } = ASAM_TABLES[table];
  const columns = names
    .filter((name) => ASAM_OBJECTS[name].access !== "write-only")
    .map((name) => {
      const { type } = ASAM_OBJECTS[name].syntax;
      const kind = type === "octets" ? "bitmap" : type === "text" ? "text" : "number";
      return { name, oid: asamOid(name), kind } as const;
    });
  return { what, sample: String(index.min), columns };
}

function decodeRow(raw: RawRow<AsamName>): AsamRow {
  const row: AsamRow = {};
  for (const [name, cell] of Object.entries(raw) as [AsamName, Varbind][]) {
    const { syntax } = ASAM_OBJECTS[name];
    const content =
      syntax.type === "text" ? textOf(cell) : (numberOf(cell) ?? octetsOf(cell) ?? dottedOf(cell));
    const value = content === null ? null : decodeValue(syntax, content);
    if (value !== null) row[name] = value;
  }
  return row;
}
