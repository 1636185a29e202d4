export type Syntax =
  | { type: "integer"; min: number; max: number }
  | { type: "enumeration"; values: Readonly<Record<string, number>> }
  | { type: "octets"; maxLength: number }
  | { type: "ipAddress" }
  | { type: "oid" }
  | { type: "gauge" }
  | { type: "timeTicks" };

export interface ObjectType {
  /** Dotted, without an instance. Relative to the root in a MIB that has more than one. */
  oid: string;
  syntax: Syntax;
  access: "read-only" | "read-write" | "read-create";
}

export const MAX_INTEGER32 = 2 ** 31 - 1;
/** The standards stop at 2³¹ − 1, but real OLTs use the whole unsigned range. */
export const MAX_IF_INDEX = 2 ** 32 - 1;

export const ROW_STATUS = {
  active: 1,
  notInService: 2,
  notReady: 3,
  createAndGo: 4,
  createAndWait: 5,
  destroy: 6,
} as const;

/** The three values that a read of a RowStatus can give. */
export type RowState = "active" | "notInService" | "notReady";

/** The name of a value in an enumeration, or null for a value outside it. */
export function nameOf<Name extends string>(
  values: Readonly<Record<Name, number>>,
  value: number,
): Name | null {
  for (const name in values) if (values[name] === value) return name;
  return null;
}
