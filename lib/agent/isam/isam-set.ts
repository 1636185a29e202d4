import type { Switches } from "@/lib/agent/switches";
import { Refusal, RowEdit } from "@/lib/agent/write/row-edit";
import { ASAM_ROOT } from "@/lib/mib/asam/object";
import {
  ASAM_OBJECTS,
  ASAM_TABLES,
  asamOid,
  STATUS_COLUMNS,
  type AsamName,
  type AsamRow,
  type AsamTable,
} from "@/lib/mib/asam/tables";
import { instanceUnder, parseOid } from "@/lib/snmp/listener/oid";
import type { Varbind } from "@/lib/snmp/listener/varbind";
import { checkAsamValue } from "./check-value";
import { objectsOf } from "./columns";
import type { Isam } from "./isam";
import { writeIsamRow, type IsamEdit } from "./write-rows";

const ROOT = parseOid(ASAM_ROOT);

/** Gathers the varbinds of one SET that are the ISAM's, checking each by itself. */
export class IsamSet {
  private readonly rows = new Map<string, IsamEdit & { table: AsamTable }>();

  constructor(
    private readonly isam: Isam,
    private readonly switches: Switches,
  ) {}

  /** False for a varbind of another MIB. */
  take({ oid, value }: Varbind, position: number): boolean {
    if (!instanceUnder(ROOT, oid)) return false;
    const object = objectsOf(this.switches).find(({ name }) => instanceUnder(parseOid(asamOid(name)), oid));
    if (!object || !isWritable(object.name)) throw new Refusal("notWritable", position);
    const { table, name } = object;
    const checked = checkAsamValue(ASAM_OBJECTS[name].syntax, value, position);
    const [index = -1, ...surplus] = instanceUnder(parseOid(asamOid(name)), oid) ?? [];
    if (surplus.length > 0 || !this.canHave(table, index)) throw new Refusal("noCreation", position);
    if (this.switches.refuseRows === "*") throw new Refusal(this.switches.refuseWith, position);
    if (checked === "notReady" || (checked === "createAndGo" && this.switches.createAndWaitOnly))
      throw new Refusal("wrongValue", position);

    const id = `${table}.${index}`;
    const values: AsamRow = {};
    const row = this.rows.get(id) ?? { table, index, values, edit: new RowEdit<AsamName>([index], position) };
    row.values[name] = checked;
    row.edit.add(name, value.type === "integer" ? value.value : checked, position);
    this.rows.set(id, row);
    return true;
  }

  steps(): (() => void)[] {
    return [...this.rows.values()].map((row) => () => writeIsamRow(this.isam, row.table, row));
  }

  private canHave(table: AsamTable, index: number): boolean {
    const { min, max } = ASAM_TABLES[table].index;
    return STATUS_COLUMNS[table]
      ? index >= min && index <= max
      : this.isam.table(table).get([index]) !== undefined;
  }
}

function isWritable(name: AsamName): boolean {
  const { access, obsolete } = ASAM_OBJECTS[name];
  return access !== "read-only" && !obsolete;
}
