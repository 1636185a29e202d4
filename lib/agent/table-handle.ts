import type { Oid } from "@/lib/snmp/listener/oid";
import type { Device } from "./device";
import { inService, type Administered } from "./store/rows";
import type { SortedRows } from "./store/sorted-rows";

/** One table as the OLT's own console sees it: no SNMP, and none of SNMP's checks. */
export class TableHandle<Row extends object, Id, Seed> {
  constructor(
    private readonly device: Device,
    private readonly rows: SortedRows<Row>,
    private readonly indexOf: (id: Id) => Oid,
    private readonly toRow: (seed: Seed) => Row,
  ) {}

  all(): Row[] {
    this.device.settle();
    return [...this.rows.all];
  }

  find(id: Id): Row | undefined {
    this.device.settle();
    return this.rows.get(this.indexOf(id));
  }

  get(id: Id): Row {
    return this.find(id) ?? missing(`the index ${this.indexOf(id).join(".")}`);
  }

  /** The row at a position in walk order, counted from 0. */
  at(position: number): Row {
    this.device.settle();
    return this.rows.all.at(position) ?? missing(`position ${position}`);
  }

  /** Adds rows, or replaces those with the same index. */
  put(...seeds: Seed[]): void {
    this.device.settle();
    for (const seed of seeds) this.rows.put(this.toRow(seed));
    this.device.settle();
  }

  /** A new `adminState` brings its row state with it. */
  update(id: Id, changes: Partial<Seed> & Partial<Administered>): void {
    const status = changes.adminState ? inService(changes.adminState) : {};
    // A whole row is also a seed.
    this.put({ ...this.get(id), ...status, ...changes } as Seed);
  }

  remove(id: Id): void {
    this.device.settle();
    this.rows.remove(this.indexOf(id));
  }
}

function missing(what: string): never {
  throw new RangeError(`The reference OLT has no row at ${what}.`);
}
