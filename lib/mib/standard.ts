import { MAX_IF_INDEX, MAX_INTEGER32, type ObjectType, type Syntax } from "./object-type";

export const IF_STATUS = {
  up: 1,
  down: 2,
  testing: 3,
  unknown: 4,
  dormant: 5,
  notPresent: 6,
  lowerLayerDown: 7,
} as const;
export type InterfaceState = keyof typeof IF_STATUS;

const text: Syntax = { type: "octets", maxLength: 255 };
const count: Syntax = { type: "integer", min: 0, max: MAX_INTEGER32 };
const status: Syntax = { type: "enumeration", values: IF_STATUS };

function readOnly(oid: string, syntax: Syntax): ObjectType {
  return { oid: `1.3.6.1.2.1.${oid}`, syntax, access: "read-only" };
}

/** The system group of SNMPv2-MIB. All are scalars. */
export const SYSTEM = {
  sysDescr: readOnly("1.1", text),
  sysObjectID: readOnly("1.2", { type: "oid" }),
  sysUpTime: readOnly("1.3", { type: "timeTicks" }),
  sysContact: readOnly("1.4", text),
  sysName: readOnly("1.5", text),
  sysLocation: readOnly("1.6", text),
  sysServices: readOnly("1.7", count),
};

export const IF_NUMBER = readOnly("2.1", count);

/** The columns of IF-MIB's ifTable and ifXTable that Lineup knows. Indexed by ifIndex. */
export const INTERFACE_COLUMNS = {
  ifIndex: readOnly("2.2.1.1", { type: "integer", min: 1, max: MAX_IF_INDEX }),
  ifDescr: readOnly("2.2.1.2", text),
  ifType: readOnly("2.2.1.3", count),
  ifSpeed: readOnly("2.2.1.5", { type: "gauge" }),
  ifAdminStatus: readOnly("2.2.1.7", status),
  ifOperStatus: readOnly("2.2.1.8", status),
  ifName: readOnly("31.1.1.1.1", text),
  ifAlias: readOnly("31.1.1.1.18", text),
};

/** The line rate in bit/s. Zero and a gauge at its ceiling both mean that it is not known. */
export function lineRateOf(ifSpeed: number): number | null {
  return ifSpeed === 0 || ifSpeed === 2 ** 32 - 1 ? null : ifSpeed;
}
