import { LineupError } from "@/lib/errors";

export const MAX_FILE_BYTES = 100 * 1024 * 1024;
export const MAX_ROWS = 500_000;
/** The header is looked for in this many rows, which a reader therefore allows on top of `MAX_ROWS`. */
export const HEAD_ROWS = 30;
/** Empty cells cost a file next to nothing, and Lineup its memory. */
export const MAX_CELLS = 20_000_000;

export const FILE_TOO_LARGE = "The file is larger than 100 MB. Split it into several.";

export function tooManyRows(): LineupError {
  return new LineupError("too-large", "The file has more than 500,000 rows. Split it into several.");
}

export function tooManyCells(): LineupError {
  return new LineupError(
    "too-large",
    "The file has more than 20 million cells. Delete the columns that are not needed.",
  );
}
