import { RANGES } from "@/lib/mib/channel-change";
import { isChannelAddress, parseCustomerInstance, parseTimedLinkInstance } from "@/lib/mib/row-index";
import { IF_STATUS, INTERFACE_COLUMNS, lineRateOf } from "@/lib/mib/standard";
import type { SnmpSession } from "@/lib/snmp/session";
import { numberOf, textOf } from "@/lib/snmp/values";
import {
  channelTable,
  customerTable,
  decodeChannel,
  decodeCustomer,
  decodeTimedEntry,
  decodeTimedLink,
  integerOf,
  stateOf,
  timedEntryTable,
  timedLinkTable,
} from "./decode-rows";
import type { OltLink } from "./link";
import type { ChannelRow, CustomerRow, InterfaceRow, TimedEntryRow, TimedLinkRow } from "./rows";
import { getRows, kindOf, SAMPLES, walkTable, type RawRow, type Table } from "./tables";

// Each walk gives the whole table or throws. A row whose index the MIB does not allow is left out.

type OnProgress = (rowsSoFar: number) => void;

export const WALKED_INTERFACE_COLUMNS = [
  "ifDescr",
  "ifName",
  "ifAlias",
  "ifType",
  "ifSpeed",
  "ifOperStatus",
] as const;

export async function walkInterfaces(session: SnmpSession, onProgress?: OnProgress): Promise<InterfaceRow[]> {
  const columns = WALKED_INTERFACE_COLUMNS.map((name) => {
    const { oid, syntax } = INTERFACE_COLUMNS[name];
    return { name, oid, kind: kindOf(syntax) };
  });
  const rows = await walkTable(session, { what: "interfaces", sample: SAMPLES.ifIndex, columns }, onProgress);
  return decodeAll(rows, numberIn(RANGES.ifIndex), (ifIndex, row) => ({
    ifIndex,
    name: textOf(row.ifName),
    description: textOf(row.ifDescr),
    alias: textOf(row.ifAlias),
    type: integerOf(row.ifType),
    lineRate: lineRateOf((numberOf(row.ifSpeed) ?? 0) >>> 0),
    state: stateOf(IF_STATUS, row.ifOperStatus),
  }));
}

export async function walkChannels(link: OltLink, onProgress?: OnProgress): Promise<ChannelRow[]> {
  const rows = await walkAndFillGaps(link.session, channelTable(link.dialect), onProgress);
  const parse = (instance: string): string | null => (isChannelAddress(instance) ? instance : null);
  return decodeAll(rows, parse, (address, row) => decodeChannel(link, address, row));
}

export async function walkCustomers(link: OltLink, onProgress?: OnProgress): Promise<CustomerRow[]> {
  const rows = await walkAndFillGaps(link.session, customerTable(link.dialect), onProgress);
  return decodeAll(rows, parseCustomerInstance, (index, row) => decodeCustomer(link, index, row));
}

export async function walkTimedEntries(link: OltLink): Promise<TimedEntryRow[]> {
  const rows = await walkAndFillGaps(link.session, timedEntryTable(link.dialect));
  return decodeAll(rows, numberIn(RANGES.timedId), decodeTimedEntry);
}

export async function walkTimedLinks(link: OltLink, onProgress?: OnProgress): Promise<TimedLinkRow[]> {
  const rows = await walkTable(link.session, timedLinkTable(link.dialect), onProgress);
  return decodeAll(rows, parseTimedLinkInstance, decodeTimedLink);
}

/**
 * A row that came or went during the walk, or one beyond where an agent broke off a column, looks
 * sparse. Reading such rows again keeps a gap from passing for an empty bitmap or a free channel.
 */
async function walkAndFillGaps<Name extends string>(
  session: SnmpSession,
  table: Table<Name>,
  onProgress?: OnProgress,
): Promise<Map<string, RawRow<Name>>> {
  const rows = await walkTable(session, table, onProgress);
  const gappy = [...rows]
    .filter(([, row]) => table.columns.some(({ name }) => !row[name]))
    .map(([instance]) => instance);
  const again = await getRows(session, table, gappy);
  gappy.forEach((instance, i) => {
    const row = again[i];
    if (row) rows.set(instance, row);
    else rows.delete(instance);
  });
  return rows;
}

function decodeAll<Index, Raw, Row>(
  rows: Map<string, Raw>,
  parse: (instance: string) => Index | null,
  decode: (index: Index, row: Raw) => Row,
): Row[] {
  const decoded: Row[] = [];
  for (const [instance, row] of rows) {
    const index = parse(instance);
    if (index !== null) decoded.push(decode(index, row));
  }
  return decoded;
}

function numberIn({ min, max }: { min: number; max: number }): (instance: string) => number | null {
  return (instance) =>
    /^\d+$/.test(instance) && Number(instance) >= min && Number(instance) <= max ? Number(instance) : null;
}
