/** A formula to a spreadsheet, markup to a browser, a quote and a wildcard to SQL. `source` tells two apart. */
export function awkwardText(source: string) {
  return `=1+1 <b data-awkward>${source}</b> "a",'b' 5%_\\`;
}
