/** About how long one customer's grant may have to wait behind a bulk change. */
const SLICE_MS = 250;
const ROWS = { least: 100, most: 2000 };

export const FIRST_SLICE_ROWS = 500;

/** Every slice has its own queries and requests, so a quick OLT gets large ones and a slow OLT small ones. */
export function nextSliceRows({ rows, ms }: { rows: number; ms: number }): number {
  return Math.round(Math.max(ROWS.least, Math.min(ROWS.most, 2 * rows, (rows * SLICE_MS) / ms)));
}
