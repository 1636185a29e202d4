import { RowCollector, type TableRow } from "./table";

/** The title follows the first comma that is not inside an attribute's quotes. */
const ENTRY = /^#EXTINF\s*:((?:[^,"]|"[^"]*")*)(?:,(.*))?$/i;
const LONGEST_ENTRY = 100_000;

export function isPlaylist(text: string): boolean {
  return /^\s*(#EXTM3U|#EXTINF|(udp|rtp):\/\/[^\s,;]+ *(\n|$))/i.test(text);
}

/** An M3U playlist as a table under a header of Lineup's making. A row has the line of its address. */
export function readPlaylist(text: string): TableRow[] {
  const collector = new RowCollector();
  collector.add(0, ["address", "name", "number"]);
  let entry: { line: number; cells: string[] } | undefined;
  let line = 0;
  for (const [raw] of text.matchAll(/[^\n]*\n?/g)) {
    line++;
    const content = raw.trim();
    if (/^#EXTINF/i.test(content)) {
      // An entry without an address becomes a row that says so.
      if (entry) collector.add(entry.line, ["", ...entry.cells]);
      entry = { line, cells: describe(content.slice(0, LONGEST_ENTRY)) };
    } else if (content !== "" && !content.startsWith("#")) {
      collector.add(line, [content, ...(entry?.cells ?? ["", ""])]);
      entry = undefined;
    }
  }
  if (entry) collector.add(entry.line, ["", ...entry.cells]);
  return collector.rows;
}

function describe(entry: string): [name: string, number: string] {
  const [, attributes = entry, title = /,([^,]*)$/.exec(entry)?.[1] ?? ""] = ENTRY.exec(entry) ?? [];
  const attribute = (name: string): string => {
    const [, quoted, bare] = new RegExp(`\\s${name}=(?:"([^"]*)"|'?([^\\s,']*))`, "i").exec(attributes) ?? [];
    return quoted ?? bare ?? "";
  };
  return [title.trim() || attribute("tvg-name"), attribute("tvg-chno") || attribute("channel-number")];
}
