import { Prisma } from "./generated/client";

export type Element = string | number | null;

/** A long list as one parameter. Given an array, Prisma and pg would each go through it element by element. */
export function sqlArray(elements: Element[], type: string): Prisma.Sql {
  return Prisma.sql`${arrayLiteral(elements)}::${Prisma.raw(type)}[]`;
}

export function arrayLiteral(elements: Element[]): string {
  return `{${elements.map(spell).join()}}`;
}

function spell(element: Element): string | number {
  if (typeof element !== "string") return element ?? "NULL";
  return `"${element.replaceAll("\\", "\\\\").replaceAll('"', '\\"')}"`;
}
