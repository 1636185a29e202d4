import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { csvResponse } from "./csv-response";
import { MAX_FILE_BYTES } from "./limits";
import { readTable } from "./read-table";
import { sheetResponse } from "./sheet-response";

const CLEAN = 'account,name,channels\n00123,"Müller, Zoé",Sport|Kids\nA-2,Seán O’Brien,\n';
const CELLS = [
  ["account", "name", "channels"],
  ["00123", "Müller, Zoé", "Sport|Kids"],
  ["A-2", "Seán O’Brien", ""],
];
const joined = (separator: string) => CELLS.map((cells) => cells.join(separator)).join("\n");

const read = (content: string | Uint8Array, hints = {}) =>
  readTable({ bytes: typeof content === "string" ? Buffer.from(content) : content, ...hints });
const cellsOf = async (content: string | Uint8Array, hints = {}) =>
  (await read(content, hints)).rows.map(({ cells }) => cells);

describe("text", () => {
  test.each<[string, string | Buffer]>([
    ["as it is", CLEAN],
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["as UTF-16", iconv.encode(joined("\t"), "utf-16le", { addBOM: true })],
    ["as UTF-16 without a mark", iconv.encode(CLEAN, "utf-16be")],
    ["as Windows-1252", iconv.encode(CLEAN, "windows-1252")],
    ["with CRLF and Ctrl-Z", `${CLEAN.replaceAll("\n", "\r\n")}\x1a`],
    ["with CR alone", CLEAN.replaceAll("\n", "\r")],
    ["with semicolons", joined(";")],
    ["with a sep= line", `sep=~\n${joined("~")}`],
    ["with blank rows", `\n${CLEAN.replaceAll("\n", "\n,,\n \n")}`],
    ["with stray spaces", ` ${joined("\u00a0 ; ")} `],
    ["with zeros kept by a formula", CLEAN.replace("00123", '="00123"')],
    ["with zeros kept by an apostrophe", CLEAN.replace("00123", "'00123")],
    ["in a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ])("reads the same %s", async (_, content) => {
    expect(await cellsOf(content)).toEqual(CELLS);
  });

  test("numbers a row by the line on which it starts", async () => {
    const { rows } = await readTable({ text: 'sep=,\r\na,b\r\n\r\n"x\r\ny",1\r\nz,2' });
    expect(rows.map(({ line }) => line)).toEqual([2, 4, 6]);
  });

  test("says when it has assumed Windows-1252", async () => {
    expect((await read(iconv.encode(CLEAN, "windows-1252"))).notes).toEqual([
      expect.stringMatching(/Windows-1252.*"Müller" on line 2/),
    ]);
  });

  test.each([
    ["windows-1251", "Иван Петров"],
    ["windows-1250", "Wałęsa"],
    ["macintosh", "Chloé"],
    ["cp850", "Müller"],
  ])("does not take %s for Windows-1252, and reads it when told", async (encoding, name) => {
    const bytes = iconv.encode(`name\n${name}`, encoding);
    await expect(read(bytes)).rejects.toMatchObject({
      field: "encoding",
      message: expect.stringContaining("line 2"),
    });
    expect(await cellsOf(bytes, { encoding })).toEqual([["name"], [name]]);
  });

  test.each<[string | Buffer, RegExp]>([
    ['a,b\n1,2\n3,"open\n4,5', /^Line 3, column 2: A quotation mark is never closed/],
    [Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /binary data/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old Excel file/],
    ["PK\x03\x04 and no more", /damaged/],
  ])("names what is wrong with a file (%#)", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

test("a playlist gives a row for each stream", async () => {
  const { rows } = await readTable({
    text: `#EXTM3U
#EXTINF:-1 tvg-chno="101" group-title="Sport, live",News, Weather
#EXTVLCOPT:network-caching=500
udp://@239.1.0.1:1234
#EXTINF:-1,No address
#EXTINF:0 tvg-name="Kids" tvg-chno=7,
rtp://239.1.0.2:5000`,
  });
  expect(rows.slice(1)).toEqual([
    { line: 4, cells: ["udp://@239.1.0.1:1234", "News, Weather", "101"] },
    { line: 5, cells: ["", "No address", ""] },
    { line: 7, cells: ["rtp://239.1.0.2:5000", "Kids", "7"] },
  ]);
});

function workbook(sheets: Record<string, string>, parts: Record<string, string> = {}) {
  const names = Object.keys(sheets);
  const all = {
    "xl/workbook.xml": `<workbook><sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<r>${names.map((name) => `<Relationship Id="${name}" Target="${name}.xml"/>`).join("")}</r>`,
    ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, `<sheetData>${sheets[name]}</sheetData>`])),
    ...parts,
  };
  const files = Object.entries(all).map(([path, xml]) => [path, strToU8(xml)] as const);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1 }));
}
const textRow = (...cells: string[]) =>
  `<row>${cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join("")}</row>`;

/** Changes the unzipped size that the zip's directory gives for its last part. */
function declaring(size: number, zip: Buffer) {
  zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
  return zip;
}

describe("a workbook", () => {
  test("gives its cells as they were shown", async () => {
    const row = `<row r="7"><c r="B7" t="s"><v>0</v></c><c r="C7" s="1"><v>123</v></c><c r="D7" s="2"><v>45292</v></c>
      <c r="E7" t="e"><v>#REF!</v></c><c r="F7"><f>1+1</f></c><c r="G7"><v>1.2345678901234568E+17</v></c></row>`;
    const bytes = workbook(
      { One: row },
      {
        "xl/sharedStrings.xml":
          "<sst><si><r><t>A &amp; </t></r><r><t>&#x1F4FA;</t></r><rPh><t>x</t></rPh></si></sst>",
        "xl/styles.xml": `<s><numFmt numFmtId="164" formatCode="00000"/>
          <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></s>`,
      },
    );
    expect((await read(bytes)).rows).toEqual([
      { line: 7, cells: ["", "A & 📺", "00123", "2024-01-01", "#REF!", "#N/A", "1.23456789012346E+17"] },
    ]);
  });

  test("is read from the sheet with the headings, and never from one of several by chance", async () => {
    const isHeading = (cell: string) => ["name", "account"].includes(cell);
    const sheets = { Cover: textRow("Report"), May: textRow("name", "account") };
    expect(await read(workbook(sheets), { isHeading })).toMatchObject({
      rows: [{ cells: ["name", "account"] }],
      notes: ['The sheet "May" was read, and not "Cover".'],
    });
    const two = workbook({ ...sheets, June: textRow("account", "name") });
    await expect(read(two, { isHeading })).rejects.toThrow('"May" and "June"');
    expect(await cellsOf(two, { isHeading, sheet: "june" })).toEqual([["account", "name"]]);
  });

  test("is not unzipped past the size that it declares", async () => {
    await expect(read(declaring(20, workbook({ One: textRow("a") })))).rejects.toThrow("damaged");
  });
});

test.each<[string, () => string | Buffer, RegExp]>([
  ["bytes", () => Buffer.alloc(MAX_FILE_BYTES + 1), /larger than 100 MB/],
  ["bytes once unzipped", () => declaring(MAX_FILE_BYTES + 1, workbook({ One: "" })), /Unzipped/],
  ["rows", () => "1\n".repeat(500_100), /500,000 rows/],
  ["rows of a sheet", () => workbook({ One: "<row><c><v>1</v></c></row>".repeat(500_100) }), /500,000 rows/],
  ["cells", () => workbook({ One: '<row><c r="XFD1"><v>1</v></c></row>'.repeat(1300) }), /million cells/],
])("refuses too many %s", async (_, content, message) => {
  await expect(read(content())).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringMatching(message),
  });
});

describe("a download", () => {
  test("lets no cell become a formula", async () => {
    const rows = [["=1+1", "+1", "-1", "@A1", " =1", "a;=1", "'t Hooft", -1]];
    expect(await csvResponse({ name: "x", header: ["a"], rows }).text()).toBe(
      `a\r\n'=1+1,'+1,'-1,'@A1,' =1,"a;'=1",'t Hooft,-1\r\n`,
    );
  });

  const piece = fc.constantFrom(..."=+-@'\";,| 07aé📺<&", '="', "_x0041_", "\t", "\n");
  const text = fc.string({ unit: piece, maxLength: 6 }).map((cell) => cell.trim());

  test.each(["csv", "tsv", "xlsx"] as const)("as %s reads back as it was", async (format) => {
    // Enough to cross the pieces in which files are written and read.
    const rows = fc.sample(text, { seed: 4, numRuns: 8000 }).map((cell) => [cell, "end"]);
    const response = sheetResponse({ name: "x", header: ["a", "b"], rows }, format);
    expect((await cellsOf(Buffer.from(await response.arrayBuffer()))).slice(1)).toEqual(rows);
  });
});
