import { walkXml } from "./walk-xml";

/** A spreadsheet keeps this many digits of a number. */
const PRECISION = 15;
const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = 2_958_465;
const BUILT_IN_DATES = ["14", "15", "16", "17", "22"];

/** The number format of each cell style. */
export async function readNumberFormats(styles: string): Promise<string[]> {
  const codes = new Map(BUILT_IN_DATES.map((id) => [id, "yyyy-mm-dd"]));
  const formats: string[] = [];
  let isInCellStyles = false;
  await walkXml(styles, {
    open(name, attribute) {
      if (name === "numFmt") codes.set(attribute("numFmtId") ?? "", attribute("formatCode") ?? "");
      if (name === "cellXfs") isInCellStyles = true;
      if (name === "xf" && isInCellStyles) formats.push(codes.get(attribute("numFmtId") ?? "") ?? "");
    },
    close(name) {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}

/** A number as the operator saw it, where that matters: with its leading zeros, or as a date. */
export function formatNumberCell(stored: string, format = ""): string {
  const value = Number(stored);
  if (stored === "" || !Number.isFinite(value)) return stored;
  // Digits have been lost, and the exponent lets a reader of accounts see that.
  if (Math.abs(value) >= 10 ** PRECISION) return value.toExponential(PRECISION - 1).toUpperCase();
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(PRECISION)));
  if (format === "") return text;
  if (/^0+$/.test(format) && /^\d+$/.test(text)) return text.padStart(format.length, "0");
  const isDate = /[dy]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "")) && Math.abs(value) <= LAST_DAY;
  return isDate ? new Date(DAY_ZERO + value * DAY_MS).toISOString().slice(0, 10) : text;
}
