import { Zip, ZipDeflate } from "fflate";
import { textOf, type Cell, type Sheet } from "../csv-response";
import { downloadResponse } from "../download-response";
import { guardCell, unguardCell } from "../formula-guard";

/** The rows of a sheet, less the header. */
export const MAX_SHEET_ROWS = 1_048_575;

const PIECE_LENGTH = 256 * 1024;
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const relations = (...targets: [type: string, path: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(([type, path]) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${path}"/>`)
    .join("")}</Relationships>`;

const FIXED_PARTS = {
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
  "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
  "xl/_rels/workbook.xml.rels": relations(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]),
  "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
    <sheets><sheet name="Lineup" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  // Style 1 is the text format, which keeps leading zeros and a leading = as they are when a cell is edited.
  "xl/styles.xml": `<styleSheet xmlns="${MAIN}"><fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders>
    <cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/></cellXfs>
    <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

/** A streamed workbook of one sheet, with up to 26 columns. It holds text and numbers, and no formula. */
export function xlsxResponse(sheet: Sheet): Response {
  return downloadResponse({ fileName: `${sheet.name}.xlsx`, type: `${TYPE}.sheet`, pieces: zipped(sheet) });
}

async function* zipped({ header, rows }: Sheet): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    ready.push(piece);
  });
  const addPart = (path: string): ZipDeflate => {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    return part;
  };
  for (const [path, xml] of Object.entries(FIXED_PARTS))
    addPart(path).push(Buffer.from(PROLOGUE + xml), true);

  const sheet = addPart("xl/worksheets/sheet1.xml");
  const columns = `<cols><col min="1" max="${header.length}" width="18" style="1" customWidth="1"/></cols>`;
  let line = 1;
  let xml = `${PROLOGUE}<worksheet xmlns="${MAIN}">${columns}<sheetData>${rowOf(header, line)}`;
  for await (const cells of rows) {
    xml += rowOf(cells, ++line);
    if (xml.length < PIECE_LENGTH) continue;
    sheet.push(Buffer.from(xml));
    xml = "";
    yield* ready.splice(0);
  }
  sheet.push(Buffer.from(`${xml}</sheetData></worksheet>`), true);
  zip.end();
  yield* ready;
}

function rowOf(cells: readonly Cell[], line: number): string {
  const elements = cells.map((cell, column) => {
    const reference = `${String.fromCharCode(65 + column)}${line}`;
    if (typeof cell === "number" || typeof cell === "bigint") return `<c r="${reference}"><v>${cell}</v></c>`;
    const text = textOf(cell);
    // Text is never a formula here, so it is guarded only where reading would take a guard off.
    const content = escape(unguardCell(text) === text ? text : guardCell(text));
    return text && `<c r="${reference}" s="1" t="inlineStr"><is><t>${content}</t></is></c>`;
  });
  return `<row r="${line}">${elements.join("")}</row>`;
}

function escape(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, "0");
  return text
    .replace(/_(?=x[\da-fA-F]{4}_)|[\p{Cc}\ufffe\uffff]/gu, (character) => `_x${hex(character)}_`)
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
