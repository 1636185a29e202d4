import type { Device } from "@/lib/agent/device";
import type { Interface } from "@/lib/agent/store/rows";
import type { Switches } from "@/lib/agent/switches";
import { ROOTS } from "@/lib/mib/channel-change";
import { ifIndexToInteger } from "@/lib/mib/row-index";
import { IF_NUMBER, IF_STATUS, INTERFACE_COLUMNS, SYSTEM } from "@/lib/mib/standard";
import { parseOid } from "@/lib/snmp/listener/oid";
import type { Value } from "@/lib/snmp/listener/varbind";
import { integer, scalarColumn, sparsely, tableColumn, type CellReader, type Column } from "./column";

/** `zeroDotZero`: the reference OLT belongs to no vendor. */
const NO_VENDOR = [0, 0];
/** Physical and data-link layers. */
const SERVICES = 3;
const SHARED_NAMES = ["xDSL Line", "ATM Interface", "PON Port", "Ethernet Port", "Bridge Port"];

/** The system group, ifTable and ifXTable. */
export function standardColumns(device: Device): Column[] {
  const { switches, store, identity } = device;
  const text = (value: string): Value => encodeText(value, switches);
  const sometimes = (read: CellReader<Interface>): CellReader<Interface> =>
    sparsely(switches, (row) => row.ifIndex, read);

  const system: Record<keyof typeof SYSTEM, () => Value> = {
    sysDescr: () =>
      text(switches.isam ? "Lineup reference OLT, playing a 7360 ISAM" : "Lineup reference OLT"),
    sysObjectID: () => ({ type: "oid", value: NO_VENDOR }),
    sysUpTime: () => ({ type: "timeTicks", value: device.uptimeTicks }),
    sysContact: () => text(""),
    sysName: () => text(identity.name),
    sysLocation: () => text(identity.location),
    sysServices: () => integer(SERVICES),
  };
  const interfaces: Record<keyof typeof INTERFACE_COLUMNS, CellReader<Interface>> = {
    ifIndex: (row) => integer(ifIndexToInteger(row.ifIndex)),
    ifDescr: (row) => text(row.description),
    ifType: (row) => integer(row.type),
    ifSpeed: sometimes((row) => ({ type: "gauge", value: row.speed })),
    ifAdminStatus: () => integer(IF_STATUS.up),
    ifOperStatus: (row) => integer(IF_STATUS[row.state]),
    ifName: (row) =>
      text(switches.sharedIfNames ? (SHARED_NAMES[row.ifIndex % SHARED_NAMES.length] ?? "") : row.name),
    ifAlias: sometimes((row) => text(row.alias)),
  };

  return [
    ...namesOf(SYSTEM).map((name) => scalarColumn(SYSTEM[name].oid, system[name])),
    scalarColumn(IF_NUMBER.oid, () => integer(store.interfaces.all.length)),
    ...namesOf(INTERFACE_COLUMNS).map((name) =>
      tableColumn(INTERFACE_COLUMNS[name].oid, store.interfaces, interfaces[name], switches.walkOrder),
    ),
    ...(switches.apcString ? [powerStripColumn()] : []),
  ];
}

export function namesOf<Name extends string>(objects: Record<Name, unknown>): Name[] {
  return Object.keys(objects) as Name[];
}

function encodeText(text: string, { textEncoding }: Switches): Value {
  if (textEncoding === "latin1") return { type: "octets", value: Buffer.from(text, "latin1") };
  return { type: "octets", value: Buffer.from(textEncoding === "nulTerminated" ? `${text}\0` : text) };
}

/** A lone string where the draft keeps its objects. */
function powerStripColumn(): Column {
  const oid = parseOid(ROOTS.draft);
  const value: Value = { type: "octets", value: Buffer.from("Switched Rack PDU") };
  return {
    oid,
    get: (instance) => (instance.join(".") === "1" ? value : { type: "noSuchObject" }),
    next: ([first = 0]) => (first < 1 ? { oid: [...oid, 1], value } : null),
  };
}
