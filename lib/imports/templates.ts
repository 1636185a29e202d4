import type { Cell } from "./csv-response";
import { FIELDS, type ImportKind } from "./fields";
import { sheetResponse, type SheetFormat } from "./sheet-response";

/** They name an OLT that does not exist, so an example left in the file is a bad row and not a customer. */
const EXAMPLES: Record<ImportKind, Cell[][]> = {
  customers: [
    ["your-olt", 0, 101, "Ada Example", "A-0001", "Sports 1|239.1.0.7", "Family", 20_000, 3, "unlocked"],
    ["your-olt", 0, 102, "Ben Example", "A-0002", "Sports 1", "", "", "", ""],
  ],
  channels: [
    ["239.1.0.1", "Sports 1", 101, "premium", "your-olt", "", 1, 0, 100, "unlocked"],
    ["239.1.0.2", "News", 1, "free", "your-olt|your-other-olt", "", "", "", "", ""],
  ],
};

export function templateResponse({ kind, format }: { kind: ImportKind; format: SheetFormat }): Response {
  return sheetResponse(
    { name: `${kind}-template`, header: Object.keys(FIELDS[kind]), rows: EXAMPLES[kind] },
    format,
  );
}
