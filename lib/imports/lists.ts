/** Split by bars. A bar within a name is written `\|`. */
export function splitList(text: string): string[] {
  return text
    .split(/(?<!\\)\|/)
    .map((item) => item.replaceAll("\\|", "|").trim())
    .filter(Boolean);
}

export function joinList(items: string[]): string {
  return items.map(escapeItem).join("|");
}

export function escapeItem(item: string): string {
  return item.replaceAll("|", "\\|").replace(/\\$/, "\\ ");
}
