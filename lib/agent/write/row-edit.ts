import type { Oid } from "@/lib/snmp/listener/oid";
import type { ErrorStatus } from "@/lib/snmp/pdu";

export type RefusalStatus = Exclude<ErrorStatus, "noError">;

/** Ends a SET. `position` counts its varbinds from 1. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly status: RefusalStatus,
    readonly position: number,
  ) {
    super(status);
  }
}

/** A value that has passed its column's syntax. */
export type CellValue = number | string | Uint8Array;

/** All that one SET says about one row. Of two varbinds for one cell, the later counts. */
export class RowEdit<Name extends string = string> {
  private readonly cells = new Map<string, { value: CellValue; position: number }>();

  constructor(
    readonly index: Oid,
    private readonly firstPosition: number,
  ) {}

  add(name: Name, value: CellValue, position: number): void {
    this.cells.set(name, { value, position });
  }

  has(name: Name): boolean {
    return this.cells.has(name);
  }

  number(name: Name): number | undefined {
    const value = this.cells.get(name)?.value;
    return typeof value === "number" ? value : undefined;
  }

  address(name: Name): string | undefined {
    const value = this.cells.get(name)?.value;
    return typeof value === "string" ? value : undefined;
  }

  octets(name: Name): Uint8Array | undefined {
    const value = this.cells.get(name)?.value;
    return value instanceof Uint8Array ? value : undefined;
  }

  /** Blames the first of the named cells that the SET holds, or else the row's first varbind. */
  refusal(status: RefusalStatus, ...names: Name[]): Refusal {
    const blamed = names.map((name) => this.cells.get(name)).find((cell) => cell !== undefined);
    return new Refusal(status, blamed?.position ?? this.firstPosition);
  }
}
