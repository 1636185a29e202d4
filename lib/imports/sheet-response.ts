import { z } from "zod";
import { csvResponse, type Sheet } from "./csv-response";
import { xlsxResponse } from "./xlsx/xlsx-response";

export const sheetFormat = z.enum(["csv", "tsv", "xlsx"]).default("csv");
export type SheetFormat = z.infer<typeof sheetFormat>;

export function sheetResponse(sheet: Sheet, format: SheetFormat): Response {
  return format === "xlsx" ? xlsxResponse(sheet) : csvResponse({ ...sheet, format });
}

export function datedName(name: string, time = new Date()): string {
  return `${name}-${time.toISOString().slice(0, 10)}`;
}
