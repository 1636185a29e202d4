import type { Device } from "@/lib/agent/device";
import { isamColumns } from "@/lib/agent/isam/columns";
import { SortedRows } from "@/lib/agent/store/sorted-rows";
import type { Switches } from "@/lib/agent/switches";
import { instanceUnder, type Oid } from "@/lib/snmp/listener/oid";
import type { Value, Varbind } from "@/lib/snmp/listener/varbind";
import { channelChangeColumns } from "./channel-change-columns";
import type { Column } from "./column";
import { standardColumns } from "./standard-columns";

/** The objects that one request can see, in order. Rows are read from the store as they are now. */
export class View {
  private readonly columns = new SortedRows<Column>((column) => column.oid);

  constructor(columns: Column[]) {
    for (const column of columns) this.columns.put(column);
  }

  get(oid: Oid): Value {
    const column = this.columns.all[this.columns.positionAfter(oid) - 1];
    const instance = column && instanceUnder(column.oid, oid);
    return instance ? column.get(instance) : { type: "noSuchObject" };
  }

  next(oid: Oid): Varbind {
    const after = this.columns.positionAfter(oid);
    const current = this.columns.all[after - 1];
    const instance = current && instanceUnder(current.oid, oid);
    let found = instance ? current.next(instance) : null;
    for (let position = after; !found && position < this.columns.all.length; position++) {
      found = this.columns.all[position]?.next([]) ?? null;
    }
    return found ?? { oid, value: { type: "endOfMibView" } };
  }
}

export interface Views {
  whole: View;
  /** For a request outside the context that holds CHANNEL-CHANGE-MIB. */
  standard: View;
}

/** Gives the views of a device, and builds them anew only when a switch has moved. */
export function cacheViews(device: Device): () => Views {
  let cached: { switches: Switches; views: Views } | null = null;
  return () => {
    if (cached?.switches !== device.switches) {
      const standard = standardColumns(device);
      const views = {
        whole: new View([
          ...standard,
          ...channelChangeColumns(device),
          ...isamColumns(device.isam, device.switches),
        ]),
        standard: new View(standard),
      };
      cached = { switches: device.switches, views };
    }
    return cached.views;
  };
}
