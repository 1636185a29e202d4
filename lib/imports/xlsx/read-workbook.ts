import { posix } from "node:path";
import { LineupError } from "@/lib/errors";
import { HEAD_ROWS } from "../limits";
import type { IsHeading } from "../read-delimited";
import type { Table, TableRow } from "../table";
import { readNumberFormats } from "./number-formats";
import { damaged, openPackage, type ReadPart } from "./open-package";
import { readSharedStrings, readSheet, refuseLongSheet } from "./read-sheet";
import { walkXml } from "./walk-xml";

interface Sheet {
  name: string;
  rows: TableRow[];
}

/** One sheet: the one named, else the only one with known headings, else the first that holds anything. */
export async function readWorkbook(
  bytes: Buffer,
  { sheet: wanted, isHeading }: { sheet?: string; isHeading?: IsHeading },
): Promise<Table> {
  const readPart = await openPackage(bytes);
  const listed = await listSheets(readPart);
  const named = listed.filter(({ name }) => name.toLowerCase() === (wanted ?? name).toLowerCase());
  if (named.length === 0) {
    throw new LineupError(
      "invalid",
      `There is no sheet "${wanted ?? ""}", only ${namesOf(listed)}.`,
      "sheet",
    );
  }
  const parts = await Promise.all(named.map(async ({ name, path }) => ({ name, xml: await readPart(path) })));
  for (const { xml } of parts) refuseLongSheet(xml);

  const context = {
    strings: await readSharedStrings(await readPart("xl/sharedStrings.xml")),
    numberFormats: await readNumberFormats(await readPart("xl/styles.xml")),
  };
  const sheets: Sheet[] = [];
  for (const { name, xml } of parts) sheets.push({ name, rows: await readSheet(xml, context) });

  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const headed = isHeading ? filled.filter((sheet) => hasHeader(sheet, isHeading)) : [];
  if (headed.length > 1) {
    throw new LineupError(
      "invalid",
      `The sheets ${namesOf(headed)} could each be meant. Name the sheet.`,
      "sheet",
    );
  }
  const chosen = headed[0] ?? filled[0];
  const others = filled.filter((sheet) => sheet !== chosen);
  const notes =
    chosen && others.length > 0 ? [`The sheet "${chosen.name}" was read, and not ${namesOf(others)}.`] : [];
  return { format: "xlsx", rows: chosen?.rows ?? [], notes };
}

/** The sheets that are not hidden. */
async function listSheets(readPart: ReadPart): Promise<{ name: string; path: string }[]> {
  const targets = new Map<string | undefined, string>();
  await walkXml(await readPart("xl/_rels/workbook.xml.rels"), {
    open(name, attribute) {
      if (name === "Relationship") targets.set(attribute("Id"), attribute("Target") ?? "");
    },
  });
  const sheets: { name: string; path: string }[] = [];
  await walkXml(await readPart("xl/workbook.xml"), {
    open(name, attribute) {
      if (name !== "sheet" || (attribute("state") ?? "visible") !== "visible") return;
      const path = posix.resolve("/xl", targets.get(attribute("id")) ?? "").slice(1);
      sheets.push({ name: attribute("name") ?? "", path });
    },
  });
  if (sheets.length === 0) throw damaged();
  return sheets;
}

function hasHeader({ rows }: Sheet, isHeading: IsHeading): boolean {
  return rows.slice(0, HEAD_ROWS).some(({ cells }) => cells.filter(isHeading).length > 1);
}

function namesOf(sheets: { name: string }[]): string {
  return new Intl.ListFormat("en-GB").format(sheets.slice(0, 20).map(({ name }) => `"${name}"`));
}
