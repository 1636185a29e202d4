import type { IsamRow } from "@/lib/agent/isam/rows";
import { TABLE_NAMES, type AsamTable } from "@/lib/mib/asam/tables";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { NOTIFICATION_STATUS } from "@/lib/mib/channel-change";
import type { CustomerIndex, TimedLinkIndex } from "@/lib/mib/row-index";
import { parseOid, type Oid } from "@/lib/snmp/listener/oid";
import type { Channel, Customer, Interface, Scalars, TimedEntry, TimedLink } from "./rows";
import { SortedRows } from "./sorted-rows";

const SCALAR_INDEX: Oid = [0];

const INITIAL_SCALARS: Scalars = {
  rejectedOnuId: 0,
  rejectedCustomerPortId: 1,
  caFailedNotificationStatus: NOTIFICATION_STATUS.enabled,
};

export function customerIndex({ onu, port }: CustomerIndex): Oid {
  return [onu, port];
}

export function linkIndex({ onu, port, entryId }: TimedLinkIndex): Oid {
  return [onu, port, entryId];
}

/** Everything that the OLT holds. */
export class Store {
  /** Goes up with every change. */
  revision = 0;
  private undoSteps: (() => void)[] | null = null;

  readonly interfaces = this.table<Interface>((row) => [row.ifIndex]);
  readonly channels = this.table<Channel>((row) => parseOid(row.address));
  readonly customers = this.table<Customer>(customerIndex);
  readonly timedEntries = this.table<TimedEntry>((row) => [row.entryId]);
  readonly timedLinks = this.table<TimedLink>(linkIndex);
  /** The three scalars, as a table of one row. */
  readonly scalarRows = this.table<Scalars>(() => SCALAR_INDEX);
  readonly isam = Object.fromEntries(
    TABLE_NAMES.map((name) => [name, this.table<IsamRow>((row) => [row.index])]),
  ) as Record<AsamTable, SortedRows<IsamRow>>;

  constructor() {
    this.scalarRows.put(INITIAL_SCALARS);
  }

  get scalars(): Scalars {
    return this.scalarRows.get(SCALAR_INDEX) ?? INITIAL_SCALARS;
  }

  setScalars(changes: Partial<Scalars>): void {
    this.scalarRows.put({ ...this.scalars, ...changes });
  }

  channel(address: string): Channel | undefined {
    return this.channels.get(parseOid(address));
  }

  customer(index: CustomerIndex): Customer | undefined {
    return this.customers.get(customerIndex(index));
  }

  /** Sets or clears one bit. A free channel has none, and neither has a missing customer. */
  setKey(index: CustomerIndex, key: number, isHeld: boolean): void {
    const customer = this.customer(index);
    if (!customer || key === FREE_KEY || customer.keys.has(key) === isHeld) return;
    this.customers.put({ ...customer, keys: customer.keys.xor(BitSet.of([key])) });
  }

  /** Keeps all that `work` changes, or none of it if it throws. */
  atomically(work: () => void): void {
    const steps: (() => void)[] = [];
    this.undoSteps = steps;
    try {
      work();
    } catch (error) {
      this.undoSteps = null;
      for (const undo of steps.reverse()) undo();
      throw error;
    } finally {
      this.undoSteps = null;
    }
  }

  /** Loses the configuration. Interfaces are hardware, and stay. */
  wipe(): void {
    for (const table of [this.timedLinks, this.timedEntries, this.customers, this.channels]) table.clear();
    this.scalarRows.put(INITIAL_SCALARS);
  }

  private table<Row>(indexOf: (row: Row) => Oid): SortedRows<Row> {
    const table = new SortedRows(indexOf);
    table.onChange((before, after) => {
      this.revision++;
      this.undoSteps?.push(() => {
        if (before) table.put(before);
        else if (after) table.remove(indexOf(after));
      });
    });
    return table;
  }
}
