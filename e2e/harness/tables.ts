import { expect, type Page } from "@playwright/test";

/** A table's rows, each as the text of its cells by column heading. */
export function rowsOf(page: Page, tableName: string) {
  return page.getByRole("table", { name: tableName, exact: true }).evaluate((table: HTMLTableElement) => {
    const [headings = [], ...rows] = [...table.rows].map((row) =>
      [...row.cells].map((cell) => cell.innerText.replace(/\s+/g, " ").trim()),
    );
    return rows.map((cells) => Object.fromEntries(headings.map((heading, place) => [heading, cells[place]])));
  });
}

/** Waits for a row with these cells. A cell may be text or a matcher. */
export async function expectRow(page: Page, tableName: string, cells: Record<string, unknown>) {
  await expect.poll(() => rowsOf(page, tableName)).toContainEqual(expect.objectContaining(cells));
}

export function rowWith(page: Page, text: string) {
  return page.getByRole("row").filter({ has: page.getByText(text, { exact: true }) });
}
