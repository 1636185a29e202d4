import { z } from "zod";

// A backup is a line that names its format, a gzip stream of sections, and a line with the SHA-256 of
// all before it. The first section is the manifest, and each table follows in COPY's text format.
// Later releases must read this, so any change needs a new format number.

export const FORMAT = 1;
export const SIGNATURE = "Lineup backup, format ";
export const FIRST_LINE = `${SIGNATURE}${FORMAT}\n`;

export function lastLine(sha256: string): string {
  return `\nsha256 ${sha256}\n`;
}
export const LAST_LINE_BYTES = lastLine("0".repeat(64)).length;

export const manifestShape = z.object({
  /** The version of Lineup that made it. */
  release: z.string(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  /** Some OLTs' credentials, encrypted as stored, on which a LINEUP_SECRET can be tried. */
  credentials: z.array(z.string()),
});
export type Manifest = z.infer<typeof manifestShape>;

/** Rows by table. */
export type RowCounts = Record<string, number>;
