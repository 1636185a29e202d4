import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { LineupError } from "@/lib/errors";
import { ENCODINGS, type Encoding } from "./encodings";

/** UTF-32 comes first: its little-endian mark starts with UTF-16's. */
const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
  ["efbbbf", "utf-8"],
] as const;

/** What other code pages look like when read as Windows-1252. */
const NOT_WESTERN = new RegExp(
  [
    "\ufffd",
    // A whole word in another script.
    "[^\\0-\\x7f\\xa0]{4}",
    // UTF-8 in a file that is not UTF-8 throughout.
    "[ÂÃ][\\xa0-\\xbf]|â€",
    // Signs, and capitals in mid-word, where another code page has small letters.
    "\\p{L}[‚ƒ„†‡ˆ‰˜¢£¤¥¦§¨¬¯±³µ¶¸¹¼½¾¿¡÷”]\\p{Ll}|[a-z][‚ƒ†‡ˆ‰˜ŠŒŽŸ]",
  ].join("|"),
  "u",
);

/** The text of a file, by its byte-order mark, else as declared, else as UTF-8 or Windows-1252. */
export function decodeText(bytes: Buffer, declared?: Encoding): { text: string; notes: string[] } {
  const start = bytes.toString("hex", 0, 4);
  const known = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes) ?? declared;
  if ((known ?? "utf-8") === "utf-8" && isUtf8(bytes)) return { text: bytes.toString(), notes: [] };

  const encoding = known ?? "windows-1252";
  const text = iconv.decode(bytes, encoding);
  if (text.includes("\0")) throw notText();
  const fault = known ? text.indexOf("\ufffd") : text.search(NOT_WESTERN);
  if (fault >= 0) {
    const cause = known ? `is not valid ${known}` : "is not UTF-8, and does not look like Windows-1252";
    const message = `${quoteAt(text, fault)} ${cause}. Save the file as UTF-8, or give its encoding.`;
    throw new LineupError("invalid", message, "encoding");
  }
  if (known) return { text, notes: [] };
  const example = quoteAt(text, text.search(/[\u0080-\uffff]/));
  const assumed = ENCODINGS["windows-1252"];
  return {
    text,
    notes: [
      `The file is not UTF-8, and was read as ${assumed}. ${example} should look right; if not, give the encoding.`,
    ],
  };
}

export function notText(): LineupError {
  return new LineupError("invalid", "This is not a CSV, TSV, xlsx or M3U file: it holds binary data.");
}

/** Digits, separators and Latin letters have a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const head = bytes.subarray(0, 400);
  const isZeroAt = (parity: number): boolean =>
    head.filter((byte, position) => byte === 0 && position % 2 === parity).length > head.length / 4;
  if (isZeroAt(1)) return "utf-16le";
  return isZeroAt(0) ? "utf-16be" : undefined;
}

function quoteAt(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n|\r|\n/);
  const before = /[^,;\t"]*$/.exec(lines.at(-1)?.slice(-20) ?? "")?.[0] ?? "";
  const after = /^[^,;\t"\r\n]*/.exec(text.slice(position, position + 20))?.[0] ?? "";
  return `"${before}${after}" on line ${lines.length}`;
}
